#!/usr/bin/env bash
# Runs studies with no reuse of earlier blocks, and adds the verdicts to the job summary where there is one.
# Everything comes from the environment, so that a workflow passes its inputs as data.
#
#   STUDIES  files or built-in names, one a line; a pattern such as studies/*.yaml is expanded. Empty: the paper's.
#   PLUGINS  plug-ins, one a line
#   OUT      the folder for the report (out)
#   SEED     a seed in place of the studies' own
#   QUICK    true for the quick settings
#   ALL      true to add the paper's further studies, where STUDIES is empty
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
out=${OUT:-out}

lines() { printf '%s\n' "$1" | sed -e 's/^[[:space:]]*//' -e 's/[[:space:]]*$//' -e '/^$/d'; }

arguments=(--fresh "--out=$out")
[ -z "${SEED:-}" ] || arguments+=("--seed=$SEED")
[ "${QUICK:-}" != true ] || arguments+=(--quick)
while IFS= read -r plugin; do
  arguments+=("--plugin=$plugin")
done < <(lines "${PLUGINS:-}")

if [ -z "$(lines "${STUDIES:-}")" ]; then
  arguments=(reproduce "${arguments[@]}")
  [ "${ALL:-}" != true ] || arguments+=(--all)
else
  arguments=(run "${arguments[@]}" --)
  while IFS= read -r line; do
    # Unquoted with no separators, a line is matched against file names, and is neither split nor run.
    # shellcheck disable=SC2206
    if [ -e "$line" ]; then arguments+=("$line"); else IFS='' && arguments+=($line) && unset IFS; fi
  done < <(lines "$STUDIES")
fi

code=0
"$root/bin/ergobench" "${arguments[@]}" 2>&1 || code=$?
if [ -n "${GITHUB_STEP_SUMMARY:-}" ] && [ $code -le 1 ]; then
  cat -- "$out/summary.md" >>"$GITHUB_STEP_SUMMARY"
fi
exit $code
