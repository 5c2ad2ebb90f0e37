#!/usr/bin/env bash
source .ci/common.sh

# The prover needs these, and llvm-22 has the symbolizer for Clang's sanitizers.
wanted=(clang-22 llvm-22 libclang-rt-22-dev libc++-22-dev libc++abi-22-dev)
wanted+=(jq shellcheck postgresql pgbouncer)
docker compose version &>/dev/null || wanted+=(docker-compose)

# The checks start their own PostgreSQL server, so the package need not make one.
setting=/etc/postgresql-common/createcluster.d/cppdrill-ci.conf
trap 'rm -f "$setting"' EXIT
install -D -m 644 <(echo "create_main_cluster = false") "$setting"
install_debian_packages "${wanted[@]}"
