package dev.agentsmd.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Pays for requests, and may refuse to. */
@API(status = INTERNAL)
public interface Account {
  /** For the command line, where only the limit for one review holds. */
  Account UNLIMITED =
      new Account() {
        @Override
        public boolean reserve(int tokens) {
          return true;
        }

        @Override
        public void settle(int reserved, int sent, int received, String outcome) {}
      };

  /** Sets aside the most that a request can cost. */
  boolean reserve(int tokens);

  /** Replaces a reservation with what the request did cost. The outcome is one word. */
  void settle(int reserved, int sent, int received, String outcome);
}
