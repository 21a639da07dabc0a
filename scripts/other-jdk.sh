#!/usr/bin/env bash
# Prints the home of a second JDK: OTHER_JDK, or else the newest of another version (17 or later) that lies beside
# the current one. Where there is none, it says so and prints the current one.
set -euo pipefail
if [ -n "${OTHER_JDK:-}" ]; then
  echo "$OTHER_JDK"
  exit
fi

version() { sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null || true; }

current=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
found=$current newest=16
for home in "$(dirname "$current")"/*; do
  major=$(version "$home")
  if [ -x "$home/bin/jlink" ] && [ "${major:-0}" -gt "$newest" ] && [ "$major" != "$(version "$current")" ]; then
    found=$home newest=$major
  fi
done
[ "$found" != "$current" ] || echo "There is no second JDK, so the current one stands in. Set OTHER_JDK to name one." >&2
echo "$found"
