# shellcheck shell=bash
set -euo pipefail

fail() {
  echo "$*" >&2
  exit 1
}

# Runs a quiz on a fresh data folder with the given command, which must ask a question and record the answer.
check_quiz() {
  local -x CPPDRILL_HOME
  local transcript status
  CPPDRILL_HOME=$(mktemp -d -p "$SCRATCH")
  transcript=$(timeout 120 "$@" <<<"I don't know")
  grep -q "^Card 1 of " <<<"$transcript" || fail "$* asked no question: $transcript"
  status=$("$@" status --json)
  [[ $(jq .reviews <<<"$status") == 1 ]] || fail "$* should count one review: $status"
  echo "$* asked a question and recorded the answer."
}

# Puts PostgreSQL's programs on PATH, and sets TEST_DATABASE_URL to this run's own server, which .ci/run stops.
use_postgres() {
  local folder=$SCRATCH/postgres bin port
  bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort --version-sort | tail -n 1)
  PATH=$bin:$PATH
  if [[ ! -e $folder/url ]]; then
    install -d -m 700 -o postgres "$folder"
    ln -s "$bin/pg_ctl" "$folder/pg_ctl"
    node -p 'crypto.randomUUID()' >"$folder/password"
    chown postgres "$folder/password"
    port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
    as_postgres "$bin/initdb" --pgdata=data --auth=scram-sha-256 --pwfile=password --encoding=UTF8 --no-locale --no-sync >/dev/null
    as_postgres ./pg_ctl start --silent --pgdata=data --log=log \
      --options="-p $port -h 127.0.0.1 -k '' -c max_connections=300 -c fsync=off"
    echo "postgresql://postgres:$(<"$folder/password")@127.0.0.1:$port/postgres" >"$folder/url"
  fi
  TEST_DATABASE_URL=$(<"$folder/url")
  export TEST_DATABASE_URL
}

as_postgres() {
  (cd "$SCRATCH/postgres" && runuser -u postgres -- "$@")
}

stop_postgres() {
  [[ ! -e $SCRATCH/postgres/data/postmaster.pid ]] || as_postgres ./pg_ctl stop --silent --pgdata=data --mode=immediate
}

# In a new clone, which has no ../shared, runs the tests of what is native or differs between versions of Node.
test_on_node() {
  local folder=$SCRATCH/node-$1 header
  mkdir -p "$folder/runtime"
  echo '{ "allowScripts": { "node": true } }' >"$folder/runtime/package.json"
  (cd "$folder/runtime" && npm install "node@$1")
  PATH=$folder/runtime/node_modules/node/bin:$PATH
  [[ $(node --version) == "v$1."* ]] || fail "Expected Node $1, and found $(node --version)."

  # The package brings the headers that better-sqlite3 must be built against.
  header=$(find "$folder/runtime" -path '*/include/node/node.h' -print -quit)
  [[ -n $header ]] || fail "The package node@$1 has no headers."
  git clone --quiet . "$folder/cppdrill"
  cd "$folder/cppdrill"
  npm_config_nodedir=${header%/include/node/node.h} npm ci
  npm test -- tests/storage tests/cli tests/compiler tests/contract/quiz.test.ts \
    tests/platforms/{picture,discord-beside-slack}.test.ts
  check_quiz npm start --silent --
}
