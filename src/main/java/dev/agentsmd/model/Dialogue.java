package dev.agentsmd.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.model.ModelFault.Reason;
import dev.agentsmd.model.Provider.Reply;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The requests of one review: a few at a time, within its limits, and none after a fault. */
final class Dialogue {
  private static final int AT_ONCE = 4;

  /** A prompt, and what to do with its answer. That may throw a {@link ModelFault}. */
  record Question(Prompt prompt, Consumer<JsonNode> reader) {
    int mostTokens() {
      return prompt.tokens() + Prompt.MAX_ANSWER_TOKENS;
    }
  }

  private final ModelSettings settings;
  private final Optional<Account> account;
  private @Nullable Provider provider;
  private @Nullable Reason fault;
  private boolean hasOpenQuestions;
  private int tokens;

  /** Without an account it asks nothing, and only notes that there were questions. */
  Dialogue(ModelSettings settings, Optional<Account> account) {
    this.settings = settings;
    this.account = account;
  }

  /** Takes the questions with the most important first. */
  void ask(List<Question> questions) {
    Deque<Question> waiting = new ArrayDeque<>(questions);
    while (account.isPresent() && !waiting.isEmpty() && !hasFailed()) {
      List<Question> round = nextRound(waiting, account.get());
      if (round.isEmpty()) {
        waiting.removeFirst();
        hasOpenQuestions = true;
        continue;
      }
      List<Reply> replies = send(round);
      for (int index = 0; index < round.size(); index++) {
        read(round.get(index), replies.get(index), account.get());
      }
    }
    hasOpenQuestions |= !waiting.isEmpty();
  }

  /** After a limit, a smaller question may still be affordable. */
  private boolean hasFailed() {
    return fault != null && fault != Reason.REVIEW_LIMIT;
  }

  private List<Question> nextRound(Deque<Question> waiting, Account payer) {
    List<Question> round = new ArrayList<>();
    int left = settings.reviewTokens() - tokens;
    while (round.size() < AT_ONCE && !waiting.isEmpty()) {
      int most = waiting.getFirst().mostTokens();
      if (most > left || !payer.reserve(most)) {
        // What the round does not use may pay for the next.
        if (round.isEmpty()) {
          fault = most > left ? Reason.REVIEW_LIMIT : Reason.DAILY_LIMIT;
        }
        break;
      }
      left -= most;
      round.add(waiting.removeFirst());
    }
    return round;
  }

  /** The client's own timeout ends with the headers, so an answer that trickles needs this one. */
  private List<Reply> send(List<Question> round) {
    Provider client = provider != null ? provider : new Provider(settings);
    provider = client;
    ExecutorService threads = Executors.newFixedThreadPool(round.size(), Dialogue::daemon);
    try {
      List<Future<Reply>> futures =
          threads.invokeAll(
              round.stream()
                  .<Callable<Reply>>map(question -> () -> client.ask(question.prompt()))
                  .toList(),
              settings.timeout().toMillis(),
              TimeUnit.MILLISECONDS);
      List<Reply> replies = new ArrayList<>();
      for (Future<Reply> future : futures) {
        replies.add(
            future.isCancelled()
                ? Provider.failed(round.get(replies.size()).prompt(), Reason.TIMEOUT)
                : future.get());
      }
      return replies;
    } catch (InterruptedException e) {
      // The server is stopping, and the job comes again.
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the model", e);
    } catch (ExecutionException e) {
      return round.stream()
          .map(question -> Provider.failed(question.prompt(), Reason.UNAVAILABLE))
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "model");
    thread.setDaemon(true);
    return thread;
  }

  private void read(Question question, Reply reply, Account payer) {
    Optional<Reason> failure = reply.fault().or(() -> faultInReading(question, reply));
    tokens += reply.sent() + reply.received();
    payer.settle(
        question.mostTokens(),
        reply.sent(),
        reply.received(),
        failure.map(reason -> reason.name().toLowerCase(Locale.ROOT)).orElse("answered"));
    if (failure.isPresent()) {
      hasOpenQuestions = true;
      fault = hasFailed() ? fault : failure.get();
    }
  }

  private static Optional<Reason> faultInReading(Question question, Reply reply) {
    try {
      question.reader().accept(Answer.parse(reply.text()));
      return Optional.empty();
    } catch (ModelFault malformed) {
      return Optional.of(malformed.reason);
    }
  }

  boolean hasOpenQuestions() {
    return hasOpenQuestions;
  }

  Optional<Reason> fault() {
    return Optional.ofNullable(fault);
  }

  int tokens() {
    return tokens;
  }
}
