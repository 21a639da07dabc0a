#!/usr/bin/env bash
# Runs an ergobench command with its blocks on Spark, through the spark-submit on the PATH.
#
#   cluster/submit.sh --master spark://head:7077 --total-executor-cores 1000 -- run big.yaml --out results
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

spark=()
while [ $# -gt 0 ] && [ "$1" != -- ]; do
  spark+=("$1")
  shift
done
[ $# -gt 1 ] || { echo "usage: cluster/submit.sh SPARK_OPTION... -- run STUDY... [OPTION...]" >&2; exit 2; }
shift
command -v spark-submit >/dev/null || { echo "spark-submit is not on the PATH." >&2; exit 3; }
application=$root/cluster/target/ergobench-cluster.jar
[ -f "$application" ] || { echo "Build the cluster module first: mvn -Pcluster -DskipTests package" >&2; exit 3; }

lib=$("$root/bin/build-if-stale" "$root")
jars=$(printf '%s,' "$lib"/*.jar)
exec spark-submit --class ergobench.cluster.ClusterMain --jars "${jars%,}" ${spark[@]+"${spark[@]}"} "$application" "$@"
