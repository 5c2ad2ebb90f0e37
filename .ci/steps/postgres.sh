#!/usr/bin/env bash
source .ci/common.sh

use_postgres
<<<<<<< ours
npm test -- tests/bot tests/contract tests/delivery tests/server tests/storage
=======
test_database_users --config vitest.config.js
>>>>>>> theirs
