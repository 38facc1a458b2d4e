package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Mention;
import org.apiguardian.api.API;

/** A mention that is dead, the place that it means, and what is known about it. */
@API(status = INTERNAL)
public record MissingPath(
    Mention mention, PathResolver.Place place, Absence absence, boolean doubtful) {
  MissingPath(Mention mention, PathResolver.Place place, Absence absence) {
    this(mention, place, absence, false);
  }
}
