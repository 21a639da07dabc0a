#!/usr/bin/env bash
# Runs one of the programs in this folder, such as "validate", with GitHub's own libraries. Node cannot load those until they are bundled.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
tools=$here/../../target/github
mkdir -p "$tools"
if ! cmp -s "$here/package.json" "$tools/installed.json"; then
  cp "$here/package.json" "$tools"
  npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$tools"
  cp "$here/package.json" "$tools/installed.json"
fi
cp "$here"/*.mjs "$tools"
(cd "$tools" && node_modules/.bin/eslint ./*.mjs && node_modules/.bin/esbuild "$1.mjs" --bundle --platform=node --log-level=error --outfile="$1.cjs")
exec node "$tools/$1.cjs" "${@:2}"
