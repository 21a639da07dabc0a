#!/usr/bin/env bash
# Times Stan's NUTS and ours in turn, on one core each, and prints the ratios. Nothing else should run meanwhile.
# It needs Debian's r-cran-rstan, r-cran-posterior and libboost-dev, and compiles the Stan model first.
set -euo pipefail
cd "$(dirname "$0")/.."
benchmarks/run.sh nuts gaussian >/dev/null
taskset --cpu-list 0 Rscript benchmarks/peers/nuts.R examples/logistic.csv benchmarks/run.sh nuts | sed -n 's/^RACE //p'
