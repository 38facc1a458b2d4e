package dev.agentsmd.github;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.agentsmd.repo.Blob;
import java.time.Duration;
import java.util.Optional;

/** Blobs by id, in memory and within a bound. One installation never sees what another has read. */
final class ObjectCache {
  private static final long MAX_BYTES = 32L << 20;
  private static final int OVERHEAD = 200;

  private record Key(long installation, String id) {}

  private final Cache<Key, Blob> blobs =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher((Key key, Blob blob) -> blob.size() + OVERHEAD)
          .expireAfterAccess(Duration.ofHours(1))
          .build();

  /** One installation's view. */
  final class Shelf {
    private final long installation;

    private Shelf(long installation) {
      this.installation = installation;
    }

    Optional<Blob> get(String id) {
      return Optional.ofNullable(blobs.getIfPresent(new Key(installation, id)));
    }

    void put(String id, Blob blob) {
      blobs.put(new Key(installation, id), blob);
    }
  }

  Shelf of(long installation) {
    return new Shelf(installation);
  }
}
