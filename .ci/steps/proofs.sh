#!/usr/bin/env bash
source .ci/common.sh

node dist/cli/main.js deck prove --record check --sample 20 --seed "$(git rev-parse HEAD)"
