/**
 * Facts read from manifests: packages, scripts and targets, package managers, versions and ignore
 * rules.
 */
@NullMarked
package dev.agentsmd.project;

import org.jspecify.annotations.NullMarked;
