#!/usr/bin/env bash
# Times ergobench as a whole process, the C peer and the scalar Java peer in turn, on the paper's three methods at
# dt = 1e-4, and prints the ratios. It needs gcc on x86-64 Linux, and nothing else should run meanwhile.
#
#   benchmarks/race.sh [--rounds N] [--threads N] [--avx2] [--no-scalar] [well] [xy]
set -euo pipefail
export LC_ALL=C.UTF-8
cd "$(dirname "$0")/.."

rounds=3 threads=2 scalar=yes targets=()
machine=(-march=native -mprefer-vector-width=512)
while [ $# -gt 0 ]; do
  case $1 in
    --rounds) rounds=$2; shift ;;
    --threads) threads=$2; shift ;;
    --no-scalar) scalar=no ;;
    --avx2)
      machine=(-march=haswell)
      # glibc picks its vector functions at run time.
      export JAVA_OPTS="${JAVA_OPTS:-} -XX:UseAVX=2" GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX512F,-AVX512DQ
      ;;
    well | xy) targets+=("$1") ;;
    *) sed -n '5s/^# *//p' "$0" >&2; exit 2 ;;
  esac
  shift
done
[ ${#targets[@]} -gt 0 ] || targets=(well xy)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gcc -O3 "${machine[@]}" -ffast-math -fopenmp benchmarks/peers/ensemble.c -o "$work/ensemble" -lm
benchmarks/run.sh scalar well gradient 1 0.1 >/dev/null

seconds() {
  local start=$EPOCHREALTIME
  "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; return 1; }
  awk "BEGIN { print $EPOCHREALTIME - $start }"
}

# three TARGET REPLICAS DURATION COMMAND...
three() {
  for method in gradient ohzeki-ichiki hybrid; do
    "${@:4}" "$1" $method "$2" "$3" || return
  done
}

for target in "${targets[@]}"; do
  if [ "$target" = well ]; then
    replicas=4096 duration=300 gamma=10 start=1 order=x potential='{potential: double-well, temperature: 1}'
  else
    replicas=1024 duration=5 gamma=5 start=1.5707963267948966 order=magnetization potential='{potential: xy, side: 10, temperature: 0.5}'
  fi
  cat >"$work/race.yaml" <<STUDY
seed: 1
replicas: $replicas
dt: 1.0e-4
target: $potential
start: $start
methods:
  gradient: {dynamics: gradient}
  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: $gamma}
  hybrid: {dynamics: hybrid, gamma: $gamma}
relaxation: {observables: [$order, energy], duration: $duration, window: 0.1, sample-every: 0.01}
STUDY
  for round in $(seq "$rounds"); do
    ours=$(seconds bin/ergobench run "$work/race.yaml" --fresh --threads "$threads" --out "$work/out")
    c=$(OMP_NUM_THREADS=$threads seconds three "$target" $replicas $duration "$work/ensemble")
    line=$(awk "BEGIN { printf \"ergobench %.1f s; C %.1f s, %.2f times as long\", $ours, $c, $c / $ours }")
    if [ $scalar = yes ]; then
      # The whole work would take many minutes, so it gets one replica in 16.
      plain=$(JAVA_OPTS="${JAVA_OPTS:-} -Djava.util.concurrent.ForkJoinPool.common.parallelism=$((threads - 1))" \
        seconds three "$target" $((replicas / 16)) $duration benchmarks/run.sh scalar)
      line+=$(awk "BEGIN { printf \"; scalar Java 16 x %.1f s, %.1f times as long\", $plain, 16 * $plain / $ours }")
    fi
    echo "$target, round $round: $line"
  done
done
