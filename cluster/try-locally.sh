#!/usr/bin/env bash
# Starts a Spark master and two workers on loopback, runs studies there, and stops them. It needs no Spark
# installation. The arguments are those of "ergobench run".
#
#   cluster/try-locally.sh STUDY --out DIR
#
# The logs and process ids go to CLUSTER_SCRATCH if that is set, and otherwise to a folder that is then removed.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
[ $# -gt 0 ] || { echo "usage: cluster/try-locally.sh STUDY --out DIR" >&2; exit 2; }

"$root/bin/build-if-stale" "$root" >/dev/null
application=$root/cluster/target/ergobench-cluster.jar
if [ ! -f "$application" ] || [ -n "$(find "$root/cluster/src" "$root/cluster/pom.xml" -newer "$application")" ]; then
  echo "Building the cluster module. The first time, Maven downloads Spark (over 200 MB)." >&2
  mvn --batch-mode --quiet --file "$root/pom.xml" -Pcluster -DskipLint -Dmaven.test.skip=true --projects cluster --also-make package >&2 || exit 3
  touch "$application"
fi

scratch=${CLUSTER_SCRATCH:-$(mktemp -d)}
daemons=()
stop() {
  kill ${daemons[@]+"${daemons[@]}"} 2>/dev/null || true
  wait
  [ -n "${CLUSTER_SCRATCH:-}" ] || rm -rf "$scratch"
}
trap stop EXIT

export SPARK_HOME=$scratch/spark SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
export SPARK_LOCAL_DIRS=$scratch/local SPARK_JAVA=${JAVA_HOME:+$JAVA_HOME/bin/}java
[ "$(uname)" = Darwin ] || export LC_ALL=C.UTF-8
mkdir -p "$SPARK_HOME/bin" "$SPARK_HOME/conf"
ln -s "$root/cluster/target/spark/jars" "$SPARK_HOME/jars"
touch "$SPARK_HOME/RELEASE"
printf '%s\n' 'rootLogger.level = error' 'rootLogger.appenderRef.stderr.ref = console' 'appender.console.type = Console' \
  'appender.console.name = console' 'appender.console.target = SYSTEM_ERR' >"$SPARK_HOME/conf/log4j2.properties"
# The real spark-submit opens these packages of the JDK too. Spark needs the first, and Kryo the others.
cat >"$SPARK_HOME/bin/spark-submit" <<'SUBMIT'
#!/bin/sh
exec "$SPARK_JAVA" --add-modules=jdk.incubator.vector --add-opens=java.base/sun.nio.ch=ALL-UNNAMED \
  --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED \
  --add-opens=java.base/java.util=ALL-UNNAMED \
  -cp "$SPARK_HOME/conf:$SPARK_HOME/jars/*" org.apache.spark.deploy.SparkSubmit "$@"
SUBMIT
chmod +x "$SPARK_HOME/bin/spark-submit"

# start NAME CLASS ARGUMENT...
start() {
  "$SPARK_JAVA" -Xmx256m -XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false -cp "$SPARK_HOME/jars/*" \
    "org.apache.spark.deploy.$2" --host 127.0.0.1 --port 0 --webui-port 0 "${@:3}" >"$scratch/$1.log" 2>&1 &
  daemons+=($!)
  echo $! >"$scratch/$1.pid"
}

# await NAME PATTERN: prints the first match in that daemon's log.
await() {
  for _ in $(seq 240); do
    grep -o -m 1 "$2" "$scratch/$1.log" 2>/dev/null && return
    kill -0 "$(cat "$scratch/$1.pid")" 2>/dev/null || break
    sleep 0.5
  done
  tail -n 20 "$scratch/$1.log" >&2
  echo "Spark's $1 did not start." >&2
  return 3
}

start master master.Master
master=$(await master 'spark://127.0.0.1:[0-9]*')
for worker in worker-1 worker-2; do
  start $worker worker.Worker --cores 1 --memory 1g --work-dir "$scratch/$worker" "$master"
done
await worker-1 'Successfully registered' >/dev/null
await worker-2 'Successfully registered' >/dev/null
echo "A master and two workers are up at $master." >&2

PATH=$SPARK_HOME/bin:$PATH "$root/cluster/submit.sh" --master "$master" --conf spark.ui.enabled=false \
  --conf "spark.serializer=${SERIALIZER:-org.apache.spark.serializer.JavaSerializer}" \
  --conf "spark.executorEnv.ERGOBENCH_PYTHON=${EXECUTORS_PYTHON:-${ERGOBENCH_PYTHON:-python3}}" \
  --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1 -- run "$@"
