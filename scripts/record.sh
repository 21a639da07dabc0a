#!/usr/bin/env bash
# Records the stored references anew.
#
#   scripts/record.sh exact          the double well's exact answers (seconds)
#   scripts/record.sh fingerprints   the digests of every built-in study, full and quick (about ten minutes)
#   scripts/record.sh baselines      the tuned baselines of compare, and their page in the manual (about half an hour)
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

case ${1:-} in
  exact)
    bin/ergobench exact double-well >"$work/new"
    mv "$work/new" reports/references/double-well.csv
    bin/ergobench hamiltonian-path >"$work/new"
    mv "$work/new" reports/references/hamiltonian-path.csv
    ;;
  fingerprints)
    studies=$(basename -s .yaml experiments/studies/*.yaml)
    for settings in full quick; do
      # shellcheck disable=SC2086,SC2046 # Both are lists of words.
      bin/ergobench run $studies $([ $settings = full ] || echo --quick) --out "$work/$settings" || [ $? = 1 ]
    done
    # The old fingerprints may fail, but results that fail any other check must not be recorded.
    if grep -h -E ',(fail|inconclusive),' "$work"/*/*/checks.csv; then
      echo "Nothing was recorded: these checks do not hold." >&2
      exit 1
    fi
    bin/ergobench fingerprints "$work/full" "$work/quick" >"$work/new"
    mv "$work/new" reports/references/fingerprints.csv
    ;;
  baselines)
    bin/ergobench compare heun --fresh --out "$work/hybrid"
    bin/ergobench compare heun --fresh --gradient-dynamics --out "$work/gradient"
    # The first line of each piece is a checksum.
    tail -q -n +2 "$work"/*/blocks/*.result | LC_ALL=C sort -u >experiments/baselines/results.jsonl
    awk -f scripts/ranking-page.awk "$work/hybrid/ranking.csv" >docs/ranking.md
    ;;
  *) sed -n '4,6s/^# *//p' "$0" >&2; exit 2 ;;
esac
