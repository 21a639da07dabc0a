#!/usr/bin/env bash
# Prints how the time and the memory of analyze grow with the rows and the columns of a file. It needs GNU time,
# and for the binary files Python with NumPy and xarray.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
bin/ergobench --version 2>/dev/null

# measure ROWS COLUMNS: each column is an autoregression with the coefficient 0.9, written with 17 digits.
measure() {
  LC_ALL=C awk -v rows="$1" -v columns="$2" 'BEGIN {
    for (c = 1; c <= columns; c++) printf "x%d%s", c, c < columns ? "," : "\n"
    for (r = 0; r < rows; r++)
      for (c = 1; c <= columns; c++) printf "%.17g%s", x[c] = 0.9 * x[c] + rand() - 0.5, c < columns ? "," : "\n"
  }' >"$work/chain.csv"
  cost "$work/chain.csv" "$1 rows, $2 columns"
}

# cost FILE LABEL
cost() {
  env time -f '%e %M' -o "$work/cost" bin/ergobench analyze "$1" --csv >/dev/null 2>&1
  LC_ALL=C awk -v label="$2" '{ printf "%32s: %5.1f s, %4d MB\n", label, $1, $2 / 1024 }' "$work/cost"
}

measure 100 1
measure 1000000 1
measure 10000000 1
(cd "$work" && "${ERGOBENCH_PYTHON:-python3}" -c '
import numpy, xarray
x = numpy.loadtxt("chain.csv", skiprows=1)
numpy.save("chain", x)
numpy.savez_compressed("chain", x=x)
xarray.Dataset({"x": (("chain", "draw"), x[None])}).to_netcdf("chain.nc", group="posterior", encoding={"x": {"zlib": True}})')
for ending in npy npz nc; do cost "$work/chain.$ending" "the same as .$ending"; done
measure 1000000 10
measure 1000 1000
measure 1000 10000
