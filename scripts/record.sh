#!/usr/bin/env bash
# Records the stored references anew.
#
#   scripts/record.sh exact          the double well's exact answers (seconds)
#   scripts/record.sh lattice        the lattice's relaxation curves, from the C peer (needs gcc; about half an hour)
#   scripts/record.sh metropolis     prints the lattice's averages that the studies quote (needs gcc; a few minutes)
#   scripts/record.sh fingerprints   the digests of every built-in study, full and quick (an hour or more)
#   scripts/record.sh baselines      adds what experiments/baselines/results.jsonl lacks, and then writes the pages.
#                                    Empty that file first after a change to the search or a baseline (about two hours for all)
#   scripts/record.sh pages          the manual's tables and picture of those results (seconds)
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
  lattice)
    gcc -O3 -march=native -ffast-math -fopenmp benchmarks/peers/ensemble.c -o "$work/ensemble" -lm
    {
      echo "# benchmarks/peers/ensemble.c, 2,048 replicas at dt = 1e-4"
      echo method,observable,time,mean,standard_error
      for method in gradient ohzeki-ichiki hybrid; do
        "$work/ensemble" xy $method 2048 30 1e-4 >"$work/curves"
        awk -F, -v method=$method 'NR > 1 { print method ",magnetization," $1 "," $2 "," $3 }' "$work/curves"
        awk -F, -v method=$method 'NR > 1 { print method ",energy," $1 "," $4 "," $5 }' "$work/curves"
      done
    } >"$work/new"
    mv "$work/new" reports/references/xy.csv
    ;;
  metropolis)
    gcc -O2 benchmarks/peers/metropolis.c -o "$work/metropolis" -lm
    while read -r side temperature sweeps; do
      echo "Side $side at T = $temperature:"
      "$work/metropolis" "$side" "$temperature" "$sweeps"
    done < <(printf '%s\n' '4 1 2e7' '10 0.5 2e6' '4 '{0.5,0.975}' 1e7' '8 '{0.5,0.975}' 2e6' '16 '{0.5,0.975}' 6e5' '32 '{0.5,0.975}' 2e5')
    ;;
  fingerprints)
    studies=$(basename -s .yaml experiments/studies/*.yaml)
    for settings in full quick; do
      # shellcheck disable=SC2086,SC2046 # Both are lists of words.
      bin/ergobench run $studies $([ $settings = full ] || echo --quick) --out "$work/$settings" || [ $? = 1 ]
    done
    # The old fingerprints may fail, but results that diverge or fail any other check must not be recorded.
    if grep -h -E '<(failure|error) ' "$work"/*/junit.xml | grep -v 'do not match the stored fingerprint'; then
      echo "Nothing was recorded: these results do not hold." >&2
      exit 1
    fi
    bin/ergobench fingerprints "$work/full" "$work/quick" >"$work/new"
    mv "$work/new" reports/references/fingerprints.csv
    ;;
  baselines)
    # Each build has a folder that stays, so that an interrupted recording goes on where it stopped. What is stored already is not computed again.
    out=out/baselines/$(basename "$(sh bin/build-if-stale "$PWD")")
    # The two comparisons share the folder, and so the baselines that they have in common.
    bin/ergobench compare heun --gradient-dynamics --out "$out"
    bin/ergobench compare heun --out "$out"
    # The first line of each piece is a checksum. Draws are large, and quick to make.
    find "$out" -maxdepth 2 -name '*.result' -exec tail -q -n +2 {} + | cat - experiments/baselines/results.jsonl |
      grep -v '^{"what":"draws of' | LC_ALL=C sort -u >"$work/new"
    mv "$work/new" experiments/baselines/results.jsonl
    rm -r out/baselines
    scripts/record.sh pages
    ;;
  pages)
    bin/ergobench compare heun split --out "$work"
    awk -f scripts/ranking-page.awk "$work/ranking.csv" >experiments/baselines/README.md
    cp "$work/overview.png" docs/
    ;;
  *) sed -n '4,10s/^# *//p' "$0" >&2; exit 2 ;;
esac
