package dev.agentsmd.github;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeSizeSurveyTest {
  @Test
  void theAllowanceComesBackAfterAnHour() {
    TreeSizeSurvey survey = new TreeSizeSurvey();
    Instant start = Instant.EPOCH;
    assertThat(IntStream.range(0, 600).filter(n -> survey.spend(start)).count()).isEqualTo(500);
    assertThat(survey.spend(start.plus(Duration.ofMinutes(59)))).isFalse();
    assertThat(survey.spend(start.plus(Duration.ofHours(1)))).isTrue();
  }

  @Test
  void installationsShareNeitherFoldersNorSurveys() {
    ObjectCache cache = new ObjectCache();
    List<TreeResponse.Item> items =
        List.of(TreeResponse.Item.read("fähre.md", "blob", "100755", "ab", 7));
    cache.of(1).put("cd", PackedFolder.of(items));
    assertThat(cache.of(1).folder("cd").map(PackedFolder::items)).contains(items);
    assertThat(cache.of(2).folder("cd")).isEmpty();
    assertThat(cache.of(1).survey("a/b"))
        .isSameAs(cache.of(1).survey("a/b"))
        .isNotSameAs(cache.of(2).survey("a/b"));
  }
}
