package dev.agentsmd.github;

import dev.agentsmd.repo.BadInputException;

/**
 * The addresses of one GitHub: github.com, Enterprise Server or Enterprise Cloud with data
 * residency.
 */
public record Endpoints(String api) {
  public static final String GITHUB_COM = "https://api.github.com";
  private static final String ENTERPRISE_PATH = "/api/v3";

  public Endpoints {
    api = api.replaceAll("/+$", "");
    if (!api.matches("https?://[^/\\s@]+(/\\S*)?")) {
      throw new BadInputException(
          "GITHUB_API_URL must look like https://api.github.com or https://HOST/api/v3.");
    }
  }

  String graphql() {
    return api.endsWith(ENTERPRISE_PATH) ? web() + "/api/graphql" : api + "/graphql";
  }

  public String web() {
    return api.endsWith(ENTERPRISE_PATH)
        ? api.substring(0, api.length() - ENTERPRISE_PATH.length())
        : api.replace("://api.", "://");
  }
}
