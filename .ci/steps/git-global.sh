#!/usr/bin/env bash
source .ci/common.sh

url=git+file://$PWD#$(git rev-parse HEAD)
cd "$SCRATCH"
npm install --global --prefix "$SCRATCH/git-global" --allow-scripts=better-sqlite3 "$url"
[[ ! -L git-global/lib/node_modules/cppdrill ]] || fail "The install is a link to npm's temporary clone."
npm ls --global --prefix "$SCRATCH/git-global" --all >/dev/null
check_quiz "$SCRATCH/git-global/bin/cppdrill"
