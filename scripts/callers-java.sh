#!/usr/bin/env bash
# For the composite action. Installing a JDK makes it the default for the rest of the job, so the caller's is noted before, and put back after.
set -euo pipefail

case ${1:-} in
  remember)
    # GitHub's runners set JAVA_HOME. Without it there is no JDK to go back to, and ours stays on the PATH.
    echo "home=${JAVA_HOME:-}" >>"$GITHUB_OUTPUT"
    ;;
  restore)
    if [ -n "${CALLERS_HOME:-}" ]; then
      echo "JAVA_HOME=$CALLERS_HOME" >>"$GITHUB_ENV"
      echo "$CALLERS_HOME/bin" >>"$GITHUB_PATH"
    fi
    ;;
  *) echo "usage: $0 remember|restore" >&2; exit 2 ;;
esac
