#!/usr/bin/env bash
source .ci/common.sh

use_postgres
npm test -- tests/bot tests/contract tests/delivery tests/server tests/storage
