#!/usr/bin/env bash
source .ci/common.sh

# The steps that made these installs run in an idle queue, where the sandbox would miss its limits.
check_compile "$SCRATCH/git-global/bin/cppdrill"
use_node 24
check_compile "$SCRATCH/pnpm/bin/cppdrill"
