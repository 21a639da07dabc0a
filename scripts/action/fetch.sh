#!/usr/bin/env bash
# The action's first step: says where the program is to lie, and whether it is ready there. It is if an earlier use in this job
# has left it, or if REF is this version's tag and RELEASES has its archive.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

# GitHub gives an action its files and not its commit, so the files name the build.
key=ergobench-$(sh "$root/bin/digest-of-sources" "$root")-$(cat "$root"/bin/* "$root/scripts/action/build.sh" | cksum | tr ' ' -)
home=$RUNNER_TEMP/$key
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")

download() {
  curl --fail --silent --location --retry 3 --output "$1" "$RELEASES/$REF/$1" 2>/dev/null ||
    "$JAVA_HOME/bin/java" "$root/scripts/action/Download.java" "$RELEASES/$REF/$1" "$1"
}

if [ ! -d "$home" ] && [ "${REF:-}" = "v$version" ]; then
  archive=ergobench-$version.tar.gz
  cd "$(mktemp -d "$RUNNER_TEMP/download.XXXXXX")"
  if download "$archive" && download "$archive.sha256"; then
    found=$(sha256sum "$archive" 2>/dev/null || shasum -a 256 "$archive")
    read -r promised _ <"$archive.sha256"
    if [ "${found%% *}" != "$promised" ]; then
      echo "::error::$archive does not match its checksum."
      exit 3
    fi
    tar -xzf "$archive"
    mv "ergobench-$version" "$home"
  else
    echo "::warning::The archive of $REF cannot be downloaded, so ergobench is built from its sources."
  fi
fi

{
  echo "key=$key"
  echo "home=$home"
  [ ! -d "$home" ] || echo ready=true
} >>"$GITHUB_OUTPUT"
