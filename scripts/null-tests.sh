#!/usr/bin/env bash
# Holds the ranking to tests whose right answer is known, and prints a line for each. The exit code is 1 if any falls short,
# and 3 if a comparison fails, which ends the script.
# A test that needs a target which was not chosen says that it was not made.
#
#   scripts/null-tests.sh [TARGET...]    on these targets and the double well, or on the whole suite, which takes some hours
#
# BASELINES=A,B restricts it to Heun's scheme and those. The work is kept in out/null-tests, so the same command goes on where it stopped.
set -euo pipefail
cd "$(dirname "$0")/.."
here=scripts/null-tests
out=out/null-tests
mkdir -p "$out"

targets=()
for target in "$@"; do targets+=(--target "$target"); done
baselines=()
[ -z "${BASELINES:-}" ] || baselines=(--baselines "$BASELINES")

# The first argument names the folder. A wrong method, or a target with no true values, would have no rows to judge.
compare() {
  if ! bin/ergobench compare "${@:2}" --out "$out/$1" >"$out/$1.log" 2>&1 || grep -qE 'is wrong|no ranking on' "$out/$1/summary.md"; then
    cat "$out/$1.log" >&2
    exit 3
  fi
}
status=0
judge() { awk -v test="$1" -v rows="$2" -v methods="$3" -f "$here/judge.awk" "${@:4}" || status=1; }
# MCLMC and MAMS do not suit a target in one variable, and so have no row there.
everywhere=$({ echo heun && if [ -n "${BASELINES:-}" ]; then tr , '\n' <<<"$BASELINES"; else grep -oE '^[[:alnum:]-]+' experiments/baselines/methods.yaml; fi; } |
  grep -vxE 'mclmc|mams' | paste -sd ,)

for seed in 2021 1 2; do compare "seed-$seed" heun "${targets[@]}" "${baselines[@]}" --seed "$seed"; done
judge optima 3 "$everywhere" "$here/optima.csv" "$out"/seed-*/ranking.csv
judge better 3 "$everywhere" "$here/better.csv" "$out"/seed-*/ranking.csv
judge seeds 3 "$everywhere" "$out"/seed-*/ranking.csv

for seed in 2021 1 2; do compare "own-$seed" heun --target "$here/lopsided.yaml" "${baselines[@]}" --seed "$seed"; done
judge own-seeds 3 "$everywhere" "$out"/own-*/ranking.csv

compare copy "$here/CopyOfBaoab.java" --tune friction=0.02..20 --baselines BAOAB "${targets[@]}"
judge copy 2 copy-of-baoab,BAOAB "$out/copy/ranking.csv"

compare units heun --baselines BAOAB,mala --target "$here/plain.yaml" --target "$here/other-units.yaml"
judge units 2 heun,BAOAB,mala "$out/units/ranking.csv"

# The first argument names the test and its log.
holds() {
  if "${@:2}" >"$out/$1.log" 2>&1; then verdict=holds; else verdict="falls short" status=1; fi
  echo "$1: $verdict. $(grep -E 'checks? (hold|do)|Tests run:' "$out/$1.log" | tail -n 1)"
}
holds hand-picked bin/ergobench run "$here/better.yaml" --out "$out/hand-picked"
holds winners bin/ergobench run "$out"/seed-2021/winners/*.yaml --out "$out/winners"
# The other modules have no such test, so Maven must be told to pass over them.
# shellcheck disable=SC2317 # "holds" calls it.
planted() {
  mvn --batch-mode -DskipLint --projects reports --also-make test -Dtest=PlantedFaultsTest -Dsurefire.failIfNoSpecifiedTests=false | tee "$out/maven.log" &&
    grep -q 'Tests run: [1-9]' "$out/maven.log"
}
holds planted-faults planted
exit $status
