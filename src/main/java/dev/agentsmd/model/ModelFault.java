package dev.agentsmd.model;

/**
 * Why a question got no answer that can be used. It keeps no cause, because a provider's error may
 * repeat the key or the prompt.
 */
final class ModelFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  enum Reason {
    TIMEOUT("the model did not answer in time"),
    RATE_LIMITED("the model's provider is limiting requests"),
    REJECTED("the model's provider rejected the key, the model's name or the request"),
    UNAVAILABLE("the model could not be reached, or failed"),
    REFUSED("the model declined to answer"),
    CUT_OFF("the model's answer was cut off"),
    MALFORMED("the model's answer was not the JSON that was asked for"),
    REVIEW_LIMIT("the token limit for one review was reached"),
    DAILY_LIMIT("today's token limit was reached");

    final String clause;

    Reason(String clause) {
      this.clause = clause;
    }
  }

  final Reason reason;

  ModelFault(Reason reason) {
    super(reason.clause);
    this.reason = reason;
  }
}
