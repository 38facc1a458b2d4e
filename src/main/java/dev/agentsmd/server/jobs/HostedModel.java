package dev.agentsmd.server.jobs;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.model.Account;
import dev.agentsmd.model.Memory;
import dev.agentsmd.model.ModelSettings;
import dev.agentsmd.server.queue.Job;
import dev.agentsmd.server.queue.ModelTables;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.apiguardian.api.API;

/** The operator's model, with its memory and each installation's daily limit. */
@API(status = INTERNAL)
public record HostedModel(ModelSettings settings, ModelTables tables, MeterRegistry metrics) {
  /** No repository learns what was said of another. */
  Memory memoryOf(Job job) {
    return new Memory(
        tables, job.installation() + "\n" + job.repositoryId() + "\n" + settings.name());
  }

  /** A consultation that runs past midnight is paid for by the day on which it began. */
  Account accountOf(Job job) {
    LocalDate day = LocalDate.now(ZoneOffset.UTC);
    return new Account() {
      @Override
      public boolean reserve(int tokens) {
        return tables.spend(job.installation(), day, tokens, settings.dailyTokens());
      }

      @Override
      public void settle(int reserved, int sent, int received, String outcome) {
        tables.spend(job.installation(), day, sent + received - reserved, Long.MAX_VALUE);
        metrics.counter("agentsmd.model.tokens", "direction", "sent").increment(sent);
        metrics.counter("agentsmd.model.tokens", "direction", "received").increment(received);
        metrics.counter("agentsmd.model.requests", "outcome", outcome).increment();
      }
    };
  }
}
