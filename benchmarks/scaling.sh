#!/usr/bin/env bash
# Prints how the cost of the hybrid method on one thread scales with the lattice, the replicas and the duration.
# It needs GNU time.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
bin/ergobench --version 2>/dev/null

# measure SIDE REPLICAS DURATION
measure() {
  cat >"$work/scale.yaml" <<STUDY
{seed: 1, replicas: $2, dt: 1.0e-4, start: 1, target: {potential: xy, side: $1, temperature: 0.5},
 methods: {hybrid: {dynamics: hybrid, gamma: 5}},
 equilibrium: {observables: [energy], burn-in: 0, duration: $3, sample-every: 0.01}}
STUDY
  env time -f %M -o "$work/memory" bin/ergobench run "$work/scale.yaml" --fresh --threads 1 --out "$work/out" >/dev/null 2>&1
  awk -v side="$1" -v replicas="$2" -v duration="$3" -v kb="$(cat "$work/memory")" '/"seconds"/ {
    printf "side %3d, %5d replicas, duration %6s: %6.1f s, %4.1f ns per spin and step, %3d MB\n",
      side, replicas, duration, $3, $3 * 1e5 / (side * side * replicas * duration), kb / 1024 }' "$work/out/scale/manifest.json"
}

measure 4 8 1600
measure 4 1000 12
measure 10 8 250
measure 10 1000 2
measure 32 8 24
measure 32 1000 0.2
measure 128 8 1.5
measure 128 1000 0.02
measure 10 100 2
measure 10 10000 2
measure 10 1000 20
