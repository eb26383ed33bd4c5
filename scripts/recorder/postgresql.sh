# Starts a PostgreSQL server for the recorder, in a folder of its own and on loopback only.
# It needs Debian's postgresql package.

as_server() {
  # PostgreSQL refuses to run as root.
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

start_postgresql() {
  binaries=$(ls -d /usr/lib/postgresql/*/bin | sort -V | tail -1)
  [ -x "$binaries/initdb" ] || { echo "No PostgreSQL was found. Run: apt-get install postgresql" >&2; exit 1; }
  server_folder=$(as_server mktemp -d)
  local port
  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(`${s.address().port}`); s.close(); })')
  as_server "$binaries/initdb" --pgdata "$server_folder" --username recorder --auth trust --encoding UTF8 --no-locale --no-sync >/dev/null
  as_server "$binaries/pg_ctl" start --wait --pgdata "$server_folder" --log "$server_folder/log" \
    --options "-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories= -c fsync=off -c max_connections=300" >/dev/null
  server_url="jdbc:postgresql://127.0.0.1:$port/postgres?user=recorder&sslmode=disable"
}

stop_postgresql() {
  [ -n "${server_folder:-}" ] || return 0
  as_server "$binaries/pg_ctl" stop --mode immediate --pgdata "$server_folder" >/dev/null || true
  rm -rf "$server_folder"
}
