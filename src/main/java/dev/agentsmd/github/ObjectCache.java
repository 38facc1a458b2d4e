package dev.agentsmd.github;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.agentsmd.repo.Blob;
import java.time.Duration;
import java.util.Optional;

/**
 * Blobs and folders by id, in memory and within a bound for each. One installation never sees what
 * another has read.
 */
final class ObjectCache {
  private static final long MAX_BYTES = 32L << 20;
  private static final int OVERHEAD = 200;
  private static final int MAX_SURVEYS = 10_000;

  private record Key(long installation, String id) {}

  private final Cache<Key, Blob> blobs =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher((Key key, Blob blob) -> blob.size() + OVERHEAD)
          .expireAfterAccess(Duration.ofHours(1))
          .build();

  /** Apart from the blobs, and kept longer, since they cost far more calls to get again. */
  private final Cache<Key, PackedFolder> folders =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher((Key key, PackedFolder folder) -> folder.bytes() + OVERHEAD)
          .expireAfterAccess(Duration.ofDays(1))
          .build();

  private final Cache<Key, TreeSizeSurvey> surveys =
      Caffeine.newBuilder().maximumSize(MAX_SURVEYS).expireAfterWrite(Duration.ofDays(1)).build();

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

    void put(String id, PackedFolder folder) {
      folders.put(new Key(installation, id), folder);
    }

    Optional<PackedFolder> folder(String id) {
      return Optional.ofNullable(folders.getIfPresent(new Key(installation, id)));
    }

    TreeSizeSurvey survey(String repository) {
      return surveys.get(new Key(installation, repository), key -> new TreeSizeSurvey());
    }
  }

  Shelf of(long installation) {
    return new Shelf(installation);
  }
}
