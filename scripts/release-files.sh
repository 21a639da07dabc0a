#!/usr/bin/env bash
# After "mvn package": puts the files of a release into the folder $2, which are the archives and their checksums. $1 is its tag.
set -euo pipefail
built=$(cd "$(dirname "$0")/.." && pwd)/cli/target/ergobench-${1#v}
[ -f "$built.tar.gz" ] || { echo "There is no archive for $1. The tag must be v and then the version in pom.xml." >&2; exit 2; }
mkdir -p "$2"
cp "$built.tar.gz" "$built.zip" "$2"
cd "$2"
for archive in "${built##*/}".{tar.gz,zip}; do
  sha256sum "$archive" >"$archive.sha256"
done
