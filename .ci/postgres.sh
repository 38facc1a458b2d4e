# Installs PostgreSQL from the system's packages if need be, and runs a throwaway server on loopback
# until the calling script ends. Sets AGENTSMD_TEST_POSTGRES, unless it is set already.

. .ci/packages.sh

# PostgreSQL refuses to run as root.
as_owner() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }

postgres_bin() { find /usr/lib/postgresql -name initdb 2>/dev/null | sort -V | tail -n 1 | xargs -r dirname || true; }

start_postgres() {
  [ -z "${AGENTSMD_TEST_POSTGRES:-}" ] || return 0
  [ -n "$(postgres_bin)" ] || install_packages postgresql
  pg_bin=$(postgres_bin)
  pg_data=$(as_owner mktemp -d /tmp/agentsmd-postgres.XXXXXX)
  trap 'as_owner "$pg_bin/pg_ctl" -D "$pg_data" -m immediate stop >/dev/null || true; rm -rf "$pg_data"' EXIT
  as_owner "$pg_bin/initdb" -D "$pg_data" -U agentsmd -A trust >/dev/null
  for port in $(seq 55432 55441); do
    if as_owner "$pg_bin/pg_ctl" -D "$pg_data" -l "$pg_data/log" -w -o "-h 127.0.0.1 -p $port -k $pg_data" start >/dev/null; then
      export AGENTSMD_TEST_POSTGRES=postgres://agentsmd@127.0.0.1:$port/postgres
      return 0
    fi
  done
  cat "$pg_data/log" >&2
  return 1
}
