#!/usr/bin/env bash
source .ci/common.sh

pack_once
url=git+file://$PWD#$(git rev-parse HEAD)
mkdir "$SCRATCH/git-url"
cd "$SCRATCH/git-url"
echo '{ "allowScripts": { "better-sqlite3": true } }' >package.json
npm install "$url"
check_quiz node_modules/.bin/cppdrill

# npm packs a git URL in order to install it. With equal files, the tarball's global install holds for a packed URL too.
tar --extract --file "$SCRATCH/cppdrill.tgz"
diff --recursive --exclude=node_modules package node_modules/cppdrill || fail "The git URL and the tarball differ."
