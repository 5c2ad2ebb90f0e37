#!/usr/bin/env bash
source .ci/common.sh

pack_once
cd "$SCRATCH"
npm install --global --prefix "$SCRATCH/global" --allow-scripts=better-sqlite3 ./cppdrill.tgz
check_quiz "$SCRATCH/global/bin/cppdrill"
