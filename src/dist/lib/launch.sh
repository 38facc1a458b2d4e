# shellcheck shell=sh disable=SC2154
# Replaces the shell that sources it with the JVM. That shell sets $java, $jar, $lib (this folder) and
# $archive, and defines make_archive. The usual path starts no other process, since each would cost time.

# Under the C locale the JVM cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# JAVA_OPTS is meant to split into words.
# shellcheck disable=SC2086
if [ "${1:-}" = serve ]; then
  exec "$java" "@$lib/server.options" ${JAVA_OPTS:-} -jar "$jar" "$@"
fi

if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then progress=true; else progress=false; fi

# An archive of the classes that a check loads cuts its start-up by half. It bears the time of the jar that it fits.
# It is optional, so a failure goes unreported.
if [ ! -f "$archive" ] || [ "$archive" -ot "$jar" ] || [ "$archive" -nt "$jar" ]; then
  if $progress; then printf 'Preparing the first run...' >&2; fi
  make_archive >/dev/null 2>&1 </dev/null || true
  if $progress; then printf '\r%26s\r' '' >&2; fi
fi

# shellcheck disable=SC2086
exec "$java" "@$lib/short-run.options" -XX:SharedArchiveFile="$archive" -Dagentsmd.progress=$progress \
  ${JAVA_OPTS:-} -cp "$jar" dev.agentsmd.cli.Main "$@"
