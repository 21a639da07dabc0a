#!/usr/bin/env bash
# Runs scripts/verify.sh under names that no earlier use in this job has had, and sets its report aside to be uploaded.
set -euo pipefail

use=1
until mkdir "$RUNNER_TEMP/ergobench-upload-$use" 2>/dev/null; do
  [ -d "$RUNNER_TEMP/ergobench-upload-$use" ] || { echo "::error::Cannot write to $RUNNER_TEMP."; exit 3; }
  use=$((use + 1))
done
upload=$RUNNER_TEMP/ergobench-upload-$use
suffix=''
[ $use = 1 ] || suffix=-use-$use
export OUT=${OUT:-ergobench-report$suffix}
printf 'out=%s\nartifact=%s\n' "$OUT" "${ARTIFACT:-ergobench-report${JOB_INDEX:+-$JOB_INDEX}$suffix}" >>"$GITHUB_OUTPUT"

code=0
"$(dirname "$0")/../verify.sh" || code=$?

# GitHub uploads nothing from a hidden folder, so the report is copied out of OUT. Older files there are the caller's.
if [ $code -le 1 ]; then
  (cd -- "$OUT" && find . \( -name '.?*' -o -path './*/blocks' -o -path ./blocks \) -prune -o -type f -newer "$upload" -print0 >"$upload.list")
  (cd -- "$OUT" && tar --null -T "$upload.list" -cf -) | tar -C "$upload" -xf -
  echo "upload=$upload" >>"$GITHUB_OUTPUT"
fi
exit $code
