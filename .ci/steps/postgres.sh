#!/usr/bin/env bash
source .ci/common.sh

use_postgres
test_database_users --config vitest.config.js
