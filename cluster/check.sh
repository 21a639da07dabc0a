#!/usr/bin/env bash
# Runs a study with plug-ins in Java and Python, files for them and a table of data on the local Spark cluster, kills one worker and its executor midway, and holds the
# results to the bytes of a run without Spark.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'wait; rm -rf "$work"' EXIT

cat >"$work/spread.yaml" <<'STUDY'
seed: 1
replicas: 240
dt: 0.001
target: {potential: xy, side: 10, temperature: 0.5}
start: 1
methods:
  heun: {dynamics: hybrid, gamma: 5}
  plug-in: {dynamics: hybrid, gamma: 5, integrator: rotate-then-relax}
  regression:
    dynamics: mala
    replicas: 16
    target: {potential: formula, formula: a^2/s, parameters: {s: 2}, data: {file: line.csv, formula: (y - a*t)^2}}
    equilibrium: {draws: 2}
  file: {dynamics: mala, replicas: 16, target: {potential: centred, file: centre.txt}}
  python: {dynamics: mala, replicas: 16, dt: 0.1, target: {potential: shifted}}
relaxation: {observables: [magnetization], duration: 10, window: 1, sample-every: 0.1}
equilibrium: {observables: [energy], burn-in: 5, duration: 60, sample-every: 0.1}
STUDY
printf 't,y\n1,1\n2,3\n' >"$work/line.csv"
echo 3 >"$work/centre.txt"
cat >"$work/Centred.java" <<'PLUGIN'
import java.nio.file.*;

public record Centred(Path file, double[] centre) implements ergobench.core.api.Potential {
    public Centred(Path file) throws Exception { this(file, new double[] {Double.parseDouble(Files.readString(file))}); }
    public int dimension() { return 1; }
    public void energy(double[] x, double[] u) { java.util.Arrays.setAll(u, i -> (x[i] - centre[0]) * (x[i] - centre[0]) / 2); }
    public void gradient(double[] x, double[] g) { java.util.Arrays.setAll(g, i -> x[i] - centre[0]); }
}
PLUGIN
cat >"$work/shifted.py" <<'PLUGIN'
from pathlib import Path
from spring import spring

CENTRE = float(Path(__file__).with_name("centre.txt").read_text())
dimension = 1
def energy_and_gradient(x): return spring(x - CENTRE)
PLUGIN
echo 'def spring(x): return x[:, 0]**2 / 2, x' >"$work/spring.py"
study=("$work/spread.yaml" --plugin "$work/shifted.py" --plugin examples/RotateThenRelax.java --plugin "$work/Centred.java")
bin/ergobench run "${study[@]}" --out "$work/local" >/dev/null

mkdir "$work/cluster"
# Many clusters are set to Kryo, which cannot write records.
SERIALIZER=org.apache.spark.serializer.KryoSerializer CLUSTER_SCRATCH=$work/cluster cluster/try-locally.sh "${study[@]}" --out "$work/spark" 2> >(tee "$work/driver.log" >&2) &
run=$!
blocks() { find "$1" -name '*.block' 2>/dev/null | wc -l || true; }
until [ "$(blocks "$work/spark")" -ge 30 ]; do
  kill -0 $run 2>/dev/null || { echo "The run ended before a worker could be killed." >&2; exit 1; }
  sleep 0.2
done
worker=$(cat "$work/cluster/worker-1.pid")
executor=$(pgrep -P "$worker")
kill -9 "$worker" "$executor"
done_then=$(blocks "$work/spark")
wait $run

if [ "$done_then" -ge "$(blocks "$work/local")" ] || ! grep -q "Lost executor" "$work/driver.log"; then
  echo "The worker was killed too late to matter." >&2
  exit 1
fi
for table in "$work"/local/spread/{*,draws/regression}.csv; do
  cmp "$table" "$work/spark/${table#"$work"/local/}"
done

code=0
EXECUTORS_PYTHON=no-such-python cluster/try-locally.sh "${study[@]}" --out "$work/refused" 2>"$work/refusal" || code=$?
if [ $code != 2 ] || ! grep -q "executors cannot run the plug-ins.*no-such-python" "$work/refusal" || [ "$(blocks "$work/refused")" != 0 ]; then
  cat "$work/refusal" >&2
  echo "Executors without Python were not refused before any work." >&2
  exit 1
fi
echo "Spark gave the local bytes, with a worker killed after $done_then of $(blocks "$work/local") blocks."
