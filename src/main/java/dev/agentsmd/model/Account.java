package dev.agentsmd.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Pays for requests, and may refuse to. */
@API(status = INTERNAL)
public interface Account {
  /** Sets aside the most that a request can cost. */
  boolean reserve(int tokens);

  /** Replaces a reservation with what the request did cost. The outcome is one word. */
  void settle(int reserved, int sent, int received, String outcome);
}
