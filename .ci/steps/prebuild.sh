#!/usr/bin/env bash
source .ci/common.sh

# The last stage needs these installs, which can use the time that the tests leave.
build_image_once
for major in 22 24; do (enter_clone_on_node "$major"); done
