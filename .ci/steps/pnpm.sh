#!/usr/bin/env bash
source .ci/common.sh

pack_once
export PNPM_HOME=$SCRATCH/pnpm XDG_CONFIG_HOME=$SCRATCH/pnpm/config XDG_STATE_HOME=$SCRATCH/pnpm/state
PATH=$PNPM_HOME/bin:$PNPM_HOME/tool/node_modules/.bin:$PATH
mkdir -p "$PNPM_HOME/tool"
cd "$PNPM_HOME/tool"
echo '{ "allowScripts": { "pnpm": true } }' >package.json
npm install pnpm@12.30.1
cd "$SCRATCH"

pnpm add --global "$SCRATCH/cppdrill.tgz"
if refusal=$(CPPDRILL_HOME=$SCRATCH/pnpm/data "$PNPM_HOME/bin/cppdrill" status 2>&1); then
  fail "pnpm built better-sqlite3 unasked, so the README need not give --allow-build."
fi
[[ $refusal == *--allow-build=better-sqlite3* ]] || fail "The error does not say how to build SQLite: $refusal"
pnpm remove --global cppdrill

# Node 24 takes another version of SQLite's driver, which pnpm hides from Prisma's adapter.
use_node 24
pnpm add --global --allow-build=better-sqlite3 "$SCRATCH/cppdrill.tgz"
check_quiz "$PNPM_HOME/bin/cppdrill"
