/** The settings in {@code .github/agentsmd.yml}. */
@NullMarked
package dev.agentsmd.config;

import org.jspecify.annotations.NullMarked;
