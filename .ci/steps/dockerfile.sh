#!/usr/bin/env bash
source .ci/common.sh

umask 022
build_image_once
folder=$SCRATCH/docker
user=$("$folder/exec" id -u)
((user != 0)) || fail "The image runs as root."

# The compiler, the picture, the platforms and PostgreSQL's packages load on first use, so a quiz would not miss them.
echo "int main() { return missing; }" >"$folder/error.cpp"
explained=$("$folder/run" explain --file "$folder/error.cpp" --json)
[[ $(jq --raw-output .outcome <<<"$explained") == compile-error ]] || fail "The image cannot compile: $explained"
"$folder/exec" node --input-type=module --eval '
  for (const part of ["platforms/discord/platform", "platforms/slack/platform", "storage/postgres/open", "delivery/queue"])
    await import("./dist/" + part + ".js");
  const { renderChart } = await import("./dist/platforms/shared/picture.js");
  const picture = await renderChart({ firstDay: 4, activity: [1], forecast: Array(14).fill(1) });
  if (picture.toString("latin1", 1, 4) !== "PNG") throw new Error("The image cannot draw.");
  process.exit(0);'

check_quiz "$folder/run"
