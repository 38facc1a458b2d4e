/**
 * The optional second opinion. The model proposes, and the code verifies: nothing that it says is
 * used until it has been checked against the repository, and it can only add.
 */
@NullMarked
package dev.agentsmd.model;

import org.jspecify.annotations.NullMarked;
