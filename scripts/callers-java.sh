#!/usr/bin/env bash
# For the composite action. Installing a JDK makes it the default for the rest of the job, so the caller's is noted before, and put back after.
set -euo pipefail

case ${1:-} in
  remember)
    java=$(command -v java || true)
    # The folder of the real file, since putting /usr/bin first would reorder the caller's other tools.
    printf 'home=%s\nbin=%s\n' "${JAVA_HOME:-}" "${java:+$(dirname "$(readlink -f "$java")")}" >>"$GITHUB_OUTPUT"
    ;;
  restore)
    echo "JAVA_HOME=${CALLERS_HOME:-}" >>"$GITHUB_ENV"
    [ -z "${CALLERS_BIN:-}" ] || echo "$CALLERS_BIN" >>"$GITHUB_PATH"
    ;;
  *) echo "usage: $0 remember|restore" >&2; exit 2 ;;
esac
