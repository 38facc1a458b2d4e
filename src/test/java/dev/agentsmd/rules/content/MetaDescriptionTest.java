package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class MetaDescriptionTest {
  private final RuleTester rule = RuleTester.of("meta-description");

  @Test
  void flagsBoilerplate() {
    rule.flagsEach(
        """
        This file provides guidance to coding agents in this repository.
        You are a helpful assistant.
        You are an expert Go developer.
        """);
  }

  @Test
  void passesFactsAndOrders() {
    rule.passesEach(
        """
        This file is generated from the wiki.
        You are working on the kiosk, which has no keyboard.
        As an AI, you must not approve refunds.
        """);
  }
}
