package dev.agentsmd.repo;

import org.jspecify.annotations.Nullable;

/** One file to create, rewrite or delete. A side is null where the file does not exist. */
public record FileChange(String path, @Nullable Blob before, @Nullable Blob after) {}
