#!/usr/bin/env bash
# Runs studies or a comparison with no reuse of earlier blocks, and adds the verdicts to the job summary where there is one.
# Everything comes from the environment, so that a workflow passes its inputs as data. Each input of the action is a variable
# of that name in capitals, such as STUDIES, and a list has one item a line. PROGRAM is the installation to run, if not this checkout.
set -euo pipefail
program=${PROGRAM:-$(cd "$(dirname "$0")/.." && pwd)}
out=${OUT:-out}

lines() { printf '%s\n' "$1" | sed -e 's/^[[:space:]]*//' -e 's/[[:space:]]*$//' -e '/^$/d'; }
given() { [ -n "$(lines "$1")" ]; }

# add PREFIX LIST
add() {
  while IFS= read -r line; do arguments+=("$1$line"); done < <(lines "$2")
}

refuse() {
  echo "${GITHUB_ACTIONS:+::error::}$1"
  exit 2
}

arguments=("--out=$out")
add --seed= "${SEED:-}"
add --plugin= "${PLUGINS:-}"
if given "${COMPARE:-}"; then
  if given "${STUDIES:-}" || [ "${QUICK:-}" = true ] || [ "${ALL:-}" = true ]; then
    refuse "studies, quick and all do not go with compare. Use the action twice."
  fi
  # --fresh would also tune the baselines again, which takes an hour.
  [ ! -e "$out/blocks" ] || refuse "$out holds the work of an earlier comparison. Remove it, or name another folder for the results."
  add --target= "${TARGETS:-}"
  add --tune= "${TUNE:-}"
  add --baselines= "${BASELINES:-}"
  add --effort= "${EFFORT:-}"
  arguments=(compare "${arguments[@]}" --)
  add '' "$COMPARE"
else
  ! given "${TARGETS:-}${TUNE:-}${BASELINES:-}${EFFORT:-}" || refuse "targets, tune, baselines and effort are only for compare."
  arguments+=(--fresh)
  [ "${QUICK:-}" != true ] || arguments+=(--quick)
  if given "${STUDIES:-}"; then
    arguments=(run "${arguments[@]}" --)
    add '' "$STUDIES"
  else
    arguments=(reproduce "${arguments[@]}")
    [ "${ALL:-}" != true ] || arguments+=(--all)
  fi
fi

code=0
"$program/bin/ergobench" "${arguments[@]}" 2>&1 || code=$?
if [ -n "${GITHUB_STEP_SUMMARY:-}" ] && [ $code -le 1 ]; then
  cat -- "$out/summary.md" >>"$GITHUB_STEP_SUMMARY"
fi
exit $code
