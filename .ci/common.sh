# shellcheck shell=bash
set -euo pipefail

fail() {
  echo "$*" >&2
  exit 1
}

install_debian_packages() {
  local package missing=()
  for package; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  [[ -e $SCRATCH/apt-updated ]] || apt-get update -qq
  touch "$SCRATCH/apt-updated"
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends "${missing[@]}"
}

# Runs a quiz on a fresh data folder with the given command, which must ask a question and record the answer.
check_quiz() {
  local -x CPPDRILL_HOME
  local transcript status
  CPPDRILL_HOME=$(mktemp -d -p "$SCRATCH")
  # The quiz has a deadline, so it runs at normal priority in an idle queue too.
  transcript=$(nice -n "-$(nice)" timeout 120 "$@" <<<"I don't know")
  grep -q "^Card 1 of " <<<"$transcript" || fail "$* asked no question: $transcript"
  status=$("$@" status --json)
  [[ $(jq .reviews <<<"$status") == 1 ]] || fail "$* should count one review: $status"
  echo "$* asked a question and recorded the answer."
}

# Has the given command compile a file, with the tests' precompiled headers.
check_compile() {
  local -x CPPDRILL_HOME
  local explained
  CPPDRILL_HOME=$(mktemp -d -p "$SCRATCH")
  mkdir -p "$XDG_CACHE_HOME/cppdrill/headers"
  ln -s "$XDG_CACHE_HOME/cppdrill/headers" "$CPPDRILL_HOME/compiler"
  echo "int main() { return missing; }" >"$CPPDRILL_HOME/error.cpp"
  explained=$("$@" explain --file "$CPPDRILL_HOME/error.cpp" --json)
  [[ $(jq --raw-output .outcome <<<"$explained") == compile-error ]] || fail "$* cannot compile: $explained"
  echo "$* compiled a file."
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

# Runs the tests that import, at any depth, a file that reads TEST_DATABASE_URL. The arguments go to Vitest.
test_database_users() {
  local readers
  mapfile -t readers < <(git grep --files-with-matches TEST_DATABASE_URL -- tests scripts)
  ((${#readers[@]} > 0)) || fail "No test reads TEST_DATABASE_URL."
  npx vitest related --run --passWithNoTests=false "$@" "${readers[@]}"
}

# Vitest ignores a path that matches no test as long as another path matches one.
test_paths() {
  local path
  for path; do
    [[ -n $(find "$path" -name '*.test.ts' -print -quit) ]] || fail "$path has no tests. Correct the path in .ci."
  done
  npm test -- "$@"
}

# The functions below do their work once in a run, for whichever step calls them first.

# Packs the commit as $SCRATCH/cppdrill.tgz. A clone is packed, because packing rebuilds dist/, which other steps run.
pack_once() {
  local clone=$SCRATCH/pack name
  [[ ! -e $SCRATCH/cppdrill.tgz ]] || return 0
  git clone --quiet . "$clone"
  ln -s "$PWD/node_modules" "$clone/node_modules"
  name=$(cd "$clone" && npm pack --json | jq --exit-status --raw-output '.[0].filename')
  mv "$clone/$name" "$SCRATCH/cppdrill.tgz"
}

build_image_once() {
  [[ -e $SCRATCH/docker/run ]] || (umask 022 && node .ci/dockerfile.js "$SCRATCH/docker")
}

# Puts that major version of Node from conda-forge on PATH.
use_node() {
  local folder=$SCRATCH/node-$1
  if [[ ! -e $folder ]]; then
    command -v micromamba >/dev/null || fail "Install micromamba, which fetches Node $1 from conda-forge."
    micromamba create --quiet --yes --prefix "$folder/runtime" --override-channels --channel conda-forge "nodejs=$1"
    # Only node is linked, because the npm that comes with Node 22 ignores allowScripts.
    mkdir "$folder/bin"
    ln -s "$folder/runtime/bin/node" "$folder/bin/node"
  fi
  PATH=$folder/bin:$PATH
  [[ $(node --version) == "v$1."* ]] || fail "Expected Node $1, and found $(node --version)."
  export npm_config_nodedir=$folder/runtime
}

# Enters a clone that is installed on that major version of Node, and has no ../shared.
enter_clone_on_node() {
  local clone=$SCRATCH/node-$1/cppdrill
  use_node "$1"
  [[ -e $clone ]] || git clone --quiet . "$clone"
  cd "$clone"
  [[ -e dist ]] || npm ci
}

# Runs the tests of what is native or differs between versions of Node.
test_on_node() {
  enter_clone_on_node "$1"
  test_paths tests/storage tests/cli tests/compiler tests/contract/quiz.test.ts \
    tests/platforms/{shared/picture,discord/client}.test.ts
  check_quiz npm start --silent --
}
