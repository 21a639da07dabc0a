#!/usr/bin/env bash
# Runs every file in examples/, with the plain kernels and at each vector width that this CPU has, and holds all to the same bytes.
# With --in-turn, each study meets only one of the other widths.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$PWD

fail() {
  echo "$*" >&2
  exit 1
}

# Runs a command with vectors of so many bits, or with the plain kernels for 0. Its output is shown only if it fails.
at_width() {
  local options=-Dergobench.kernels=plain
  [ "$1" = 0 ] || options="-Dergobench.kernels=vector -XX:MaxVectorSize=$(($1 / 8))"
  shift
  JAVA_OPTS=$options "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "This failed with $options: $*"; }
}

bits_in() { sed -n 's/.*"vector-bits" *: *\([0-9]*\).*/\1/p' "$1"/*/manifest.json | sort -u; }

# A file of a kind that nothing below runs must not pass unseen.
for file in examples/*; do
  case $file in
    *.yaml | examples/shards.sbatch | examples/shards.yml | examples/library) ;;
    *.csv) grep -q "file: ${file##*/}" examples/*.yaml || fail "No example reads $file." ;;
    *.java) name=$(basename "$file" .java | sed 's/\(.\)\([A-Z]\)/\1-\2/g')
      grep -qiE "(dynamics|integrator|potential): $name" examples/*.yaml || fail "No example uses $file." ;;
    *.py) grep -q "^# Run with: .* --plugin $file" examples/*.yaml || fail "No example uses $file." ;;
    *) fail "$0 does not know how to run $file." ;;
  esac
done

# The bits of NumPy are not ours to hold, so those in Python run once, by the command on their first line.
studies=()
for study in examples/*.yaml; do
  read -ra command < <(sed -n '1s/^# Run with: \(.*\.py\)$/\1/p' "$study"; echo)
  if [ ${#command[@]} = 0 ]; then
    studies+=("$study")
  else
    "${command[@]}" --out "$work/python" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$study does not hold."; }
  fi
done
plugins='--plugin=examples/*.java'
bin/ergobench run "${studies[@]}" "$plugins" --out "$work/own" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "An example does not hold."; }
widest=$(bits_in "$work/own")
widths=(0)
for ((bits = 128; bits <= widest; bits *= 2)); do widths+=("$bits"); done

others=$((${#widths[@]} - 1))
for ((turn = 0; turn < others; turn++)); do
  bits=${widths[turn]}
  chosen=()
  for i in "${!studies[@]}"; do
    [ "${1:-}" = --in-turn ] && [ $((i % others)) != $turn ] || chosen+=("${studies[i]}")
  done
  at_width "$bits" bin/ergobench run "${chosen[@]}" "$plugins" --out "$work/$bits"
  [ "$(bits_in "$work/$bits")" = "$bits" ] || fail "Java did not take vectors of $bits bits."
  for study in "${chosen[@]}"; do
    (cd "$work/own" && find "$(basename "$study" .yaml)" -name '*.csv') | while IFS= read -r table; do
      cmp "$work/own/$table" "$work/$bits/$table"
    done
  done
done

core=("$(bin/build-if-stale .)"/sampler-core-*.jar)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
for bits in "${widths[@]}"; do
  # shellcheck disable=SC2016 # The inner shell expands them.
  at_width "$bits" sh -c '"$0" @bin/jvm.options -Dfile.encoding=UTF-8 $JAVA_OPTS -cp "$1" "$2" >"$3"' \
    "$java" "${core[0]}" examples/library/src/main/java/Quartic.java "$work/library-$bits"
  cmp "$work/library-0" "$work/library-$bits"
done

# The job array and the workflow are played on a small study in place of xy. The shards take the widths in turn, and the last command
# of the workflow must find every block done, and match the stored fingerprint.
mkdir -p "$work/fork/bin"
printf '#!/bin/sh\nshift 2\nexec "%s/bin/ergobench" run hamiltonian-limit --quick "$@"\n' "$root" >"$work/fork/bin/ergobench"
chmod +x "$work/fork/bin/ergobench"
cd "$work/fork"
{ read -r one_shard && read -r report; } < <(sed -n 's/^ *- run: //p' "$root/examples/shards.yml")
require_whole() {
  at_width "$widest" sh -c "$report"
  grep -qE '\| matches \| ([0-9]+) of \1 \|' results/summary.md || fail "The shards of $1 do not add up to the stored results."
  rm -r results
}
for task in $(seq "$(sed -n 's/^#SBATCH --array=1-//p' "$root/examples/shards.sbatch")"); do
  at_width "${widths[task % ${#widths[@]}]}" env SLURM_ARRAY_TASK_ID="$task" sh "$root/examples/shards.sbatch"
done
require_whole shards.sbatch
for shard in $(sed -n 's/^ *shard: \[\(.*\)]/\1/p' "$root/examples/shards.yml" | tr , ' '); do
  at_width "$widest" env SHARD="$shard" sh -c "$one_shard"
done
require_whole shards.yml

echo "The examples gave the same bytes at these widths, where 0 is the plain kernels: ${widths[*]}."
