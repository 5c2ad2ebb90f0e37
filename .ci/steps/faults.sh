#!/usr/bin/env bash
source .ci/common.sh

npm run test:native -- --project faults
use_postgres
npm run test:native -- --project faults
