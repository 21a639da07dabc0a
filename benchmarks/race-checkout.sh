#!/usr/bin/env bash
# Times the whole reproduction of this checkout against that of another. A machine's speed drifts within minutes, so the two
# take turns: each runs for a few seconds while the other is suspended. Nothing else should run meanwhile.
#
#   benchmarks/race-checkout.sh OTHER-CHECKOUT [OPTION OF reproduce...]
set -euo pipefail
export LC_ALL=C.UTF-8
[ -x "${1:-}/bin/ergobench" ] || { sed -n '5s/^# *//p' "$0" >&2; exit 2; }
checkouts=("$1" "$(dirname "$0")/..")
shift
turn_in_tenths=40

work=$(mktemp -d)
running=() micros=(0 0)
trap 'kill -KILL "${running[@]}" 2>/dev/null || true; rm -rf "$work"' EXIT
for checkout in "${checkouts[@]}"; do
  "$checkout/bin/ergobench" --version >/dev/null
done

# The launcher replaces itself with Java, so this is the process that does the work.
for i in 0 1; do
  "${checkouts[i]}/bin/ergobench" reproduce --fresh --out "$work/$i" "$@" >"$work/$i.log" 2>&1 &
  running[i]=$!
  kill -STOP $!
done

while [ ${#running[@]} -gt 0 ]; do
  for i in "${!running[@]}"; do
    start=${EPOCHREALTIME/./}
    kill -CONT "${running[i]}"
    for ((tenth = 0; tenth < turn_in_tenths; tenth++)); do
      kill -0 "${running[i]}" 2>/dev/null || break
      sleep 0.1
    done
    if ! kill -STOP "${running[i]}" 2>/dev/null; then
      wait "${running[i]}" || { cat "$work/$i.log" >&2; exit 1; }
      unset 'running[i]'
    fi
    micros[i]=$((micros[i] + ${EPOCHREALTIME/./} - start))
  done
done
awk -v other="${micros[0]}" -v own="${micros[1]}" \
  'BEGIN { printf "This checkout %.0f s; the other %.0f s, %.2f times as long\n", own / 1e6, other / 1e6, other / own }'
