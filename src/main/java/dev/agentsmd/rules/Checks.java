package dev.agentsmd.rules;

import dev.agentsmd.rules.analysis.AreaChecks;
import java.util.List;

/**
 * The released name of {@link AreaChecks}.
 *
 * @deprecated Not a part of the framework for rules. It keeps working, and gains nothing new.
 */
@Deprecated
public record Checks(String area, List<String> commands) {
  public static List<Checks> of(Workspace workspace, String folder) {
    return AreaChecks.of(workspace, folder).stream()
        .map(each -> new Checks(each.area(), each.commands()))
        .toList();
  }

  public static String markdown(List<Checks> all, String folder) {
    return AreaChecks.markdown(
        all.stream().map(each -> new AreaChecks(each.area, each.commands)).toList(), folder);
  }
}
