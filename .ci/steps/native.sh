#!/usr/bin/env bash
source .ci/common.sh

test_database_users --config vitest.native.config.js --project '!faults'
use_postgres
npm run test:native -- --project '!faults'
