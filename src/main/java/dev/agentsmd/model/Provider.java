package dev.agentsmd.model;

import static java.util.Objects.requireNonNullElse;

import dev.agentsmd.model.ModelFault.Reason;
import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.exception.ContentFilteredException;
import dev.langchain4j.exception.HttpException;
import dev.langchain4j.http.client.jdk.JdkHttpClient;
import dev.langchain4j.http.client.jdk.JdkHttpClientBuilder;
import dev.langchain4j.model.anthropic.AnthropicChatModel;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.langchain4j.model.output.FinishReason;
import dev.langchain4j.model.output.TokenUsage;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sends one prompt in the host's dialect, once. It is the only class that knows the client library.
 */
final class Provider {
  /** What came back, and the tokens that it cost even if it is of no use. */
  record Reply(String text, Optional<Reason> fault, int sent, int received) {}

  private final ChatModel model;

  /** No temperature and no response format are set, since some models reject each. */
  Provider(ModelSettings settings) {
    JdkHttpClientBuilder http =
        JdkHttpClient.builder()
            .httpClientBuilder(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1));
    model =
        switch (settings.dialect()) {
          case OPENAI ->
              OpenAiChatModel.builder()
                  .httpClientBuilder(http)
                  .baseUrl(settings.url())
                  .apiKey(settings.key().isEmpty() ? null : settings.key())
                  .modelName(settings.name())
                  .maxCompletionTokens(Prompt.MAX_ANSWER_TOKENS)
                  .timeout(settings.timeout())
                  .maxRetries(0)
                  .build();
          case ANTHROPIC ->
              AnthropicChatModel.builder()
                  .httpClientBuilder(http)
                  // Anthropic's own clients take the address without its version.
                  .baseUrl(settings.url().replaceFirst("(/v1)?/?$", "/v1"))
                  .apiKey(settings.key().isEmpty() ? "none" : settings.key())
                  .modelName(settings.name())
                  .maxTokens(Prompt.MAX_ANSWER_TOKENS)
                  .timeout(settings.timeout())
                  .maxRetries(0)
                  .build();
        };
  }

  Reply ask(Prompt prompt) {
    try {
      ChatResponse response =
          model.chat(SystemMessage.from(prompt.task()), UserMessage.from(prompt.data()));
      String text = requireNonNullElse(response.aiMessage().text(), "");
      Optional<TokenUsage> usage = Optional.ofNullable(response.tokenUsage());
      return new Reply(
          text,
          faultIn(response.finishReason()),
          usage
              .map(TokenUsage::inputTokenCount)
              .filter(count -> count > 0)
              .orElseGet(prompt::tokens),
          usage
              .map(TokenUsage::outputTokenCount)
              .filter(count -> count > 0)
              .orElseGet(() -> Prompt.tokensIn(text)));
    } catch (RuntimeException failure) {
      return failed(prompt, reasonFor(failure));
    }
  }

  /** A prompt that the model may have read is paid for. */
  static Reply failed(Prompt prompt, Reason reason) {
    boolean wasRead = reason == Reason.TIMEOUT || reason == Reason.REFUSED;
    return new Reply("", Optional.of(reason), wasRead ? prompt.tokens() : 0, 0);
  }

  private static Optional<Reason> faultIn(@Nullable FinishReason finish) {
    if (finish == null || finish == FinishReason.STOP) {
      return Optional.empty();
    }
    return Optional.of(finish == FinishReason.LENGTH ? Reason.CUT_OFF : Reason.REFUSED);
  }

  private static Reason reasonFor(RuntimeException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof HttpTimeoutException) {
        return Reason.TIMEOUT;
      } else if (cause instanceof ContentFilteredException) {
        return Reason.REFUSED;
      } else if (cause instanceof HttpException http && http.statusCode() / 100 == 4) {
        return http.statusCode() == 429 ? Reason.RATE_LIMITED : Reason.REJECTED;
      }
    }
    return Reason.UNAVAILABLE;
  }
}
