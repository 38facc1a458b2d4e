package dev.agentsmd.repo;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps JGit to the repository. Left alone it starts {@code git} to find the system's settings,
 * times the file system with probe files and saves the result in the user's home, none of which a
 * reader needs.
 */
final class ReadOnlySystem extends SystemReader.Delegate {
  private static final String KNOWN_TIMING = "timestampResolution";

  private ReadOnlySystem(SystemReader system) {
    super(system);
  }

  static synchronized void install() {
    if (!(SystemReader.getInstance() instanceof ReadOnlySystem)) {
      SystemReader.setInstance(new ReadOnlySystem(SystemReader.getInstance()));
    }
  }

  @Override
  public FileBasedConfig openSystemConfig(@Nullable Config parent, FS fs) {
    return new BuiltIn(parent, fs);
  }

  @Override
  public FileBasedConfig openJGitConfig(@Nullable Config parent, FS fs) {
    return new BuiltIn(parent, fs);
  }

  @Override
  public FileBasedConfig openUserConfig(@Nullable Config parent, FS fs) {
    return new BuiltIn(parent, fs);
  }

  /** Settings that are in no file, and that claim to know every file system's timing. */
  private static final class BuiltIn extends FileBasedConfig {
    BuiltIn(@Nullable Config parent, FS fs) {
      super(parent, null, fs);
    }

    @Override
    public long getTimeUnit(
        String section, String subsection, String name, long fallback, TimeUnit unit) {
      return name.equals(KNOWN_TIMING)
          ? unit.convert(Duration.ofSeconds(2))
          : super.getTimeUnit(section, subsection, name, fallback, unit);
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }
  }
}
