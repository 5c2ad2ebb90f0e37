#!/usr/bin/env bash
source .ci/common.sh

# These build better-sqlite3. Valgrind is here because it can upgrade libc's headers, which must not change in mid-build.
install_debian_packages g++ make python3 ccache git util-linux valgrind
