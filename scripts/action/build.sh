#!/usr/bin/env bash
# Builds the program, without its tests, archives or manual, and puts it into the folder PROGRAM.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

if ! command -v mvn >/dev/null; then
  echo "::error::This runner has no Maven to build ergobench with. Install one. Only the tag of a public release needs none."
  exit 3
fi
lib=$(sh "$root/bin/build-if-stale" "$root")
mkdir -p "$PROGRAM/bin"
cp -R "$lib" "$PROGRAM/lib"
cp "$root/bin/ergobench" "$root/bin/jvm.options" "$PROGRAM/bin"
