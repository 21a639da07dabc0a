#!/usr/bin/env bash
# Writes to $1 the tar file of a container image with a Java runtime and nothing else: no shell and no fonts.
# It is made from a JDK of this Linux machine, so no registry is needed.
set -euo pipefail
jdk=$("$(dirname "$0")/other-jdk.sh")
image=$(mktemp -d)
trap 'rm -rf "$image"' EXIT

"$jdk/bin/jlink" --add-modules java.desktop,java.sql,jdk.charsets,jdk.incubator.vector,jdk.management,jdk.zipfs \
  --no-header-files --no-man-pages --output "$image/opt/java"
{ ldd "$image/opt/java/bin/java" "$image"/opt/java/lib/*.so "$image"/opt/java/lib/server/*.so 2>/dev/null || true; } |
  grep -o '[[:space:]]/[^ ]*' | tr -d '[:blank:]' | grep -v "^$image" | sort -u | xargs cp --dereference --parents -t "$image"
mkdir -m 1777 "$image/tmp"
chmod 755 "$image"
tar -C "$image" -cf "$1" .
