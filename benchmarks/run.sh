#!/usr/bin/env bash
# Runs one of the module's programs, with the options that the launcher gives Java.
#
#   benchmarks/run.sh jmh [JMH OPTION...]            JMH, with allocation figures
#   benchmarks/run.sh calibrate STUDY SEEDS [PHASE]  error bars and false alarms over many seeds
#   benchmarks/run.sh alarm [TRIALS]                 how often analyze takes a stationary chain for one with a burn-in
#   benchmarks/run.sh sound SEEDS                    how often sound runs diverge, disagree, or support no claim
#   benchmarks/run.sh scalar well|xy METHOD REPLICAS DURATION
#   benchmarks/run.sh nuts gaussian|rosenbrock|logistic  nanoseconds a useful gradient call, and the share of idle lanes
#   benchmarks/run.sh python SAMPLER.py              a Python sampler under the harness, and on a target in NumPy
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

case ${1:-} in
  jmh) main=(org.openjdk.jmh.Main -prof gc) ;;
  calibrate) main=(ergobench.benchmarks.Calibration) ;;
  alarm) main=(ergobench.benchmarks.BurnInAlarm) ;;
  sound) main=(ergobench.benchmarks.SoundRunAlarms) ;;
  scalar) main=(ergobench.benchmarks.ScalarPeer) ;;
  nuts) main=(ergobench.benchmarks.NutsRace "$root/examples/logistic.yaml") ;;
  python) main=(ergobench.benchmarks.PythonRace "$root/benchmarks/peers/generator.py") ;;
  *) sed -n '4,10s/^# *//p' "$0" >&2; exit 2 ;;
esac

lib=$("$root/bin/build-if-stale" "$root")
stamp=$root/benchmarks/target/built-on-${lib##*/}
if [ ! -f "$stamp" ] || [ -n "$(find "$root/benchmarks/src" -newer "$stamp")" ]; then
  mvn --batch-mode --quiet --file "$root/pom.xml" -DskipLint -Dmaven.test.skip=true --projects benchmarks --also-make package >&2
  touch "$stamp"
fi
# shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$root/bin/jvm.options" -XX:+UseSerialGC ${JAVA_OPTS:-} \
  -cp "$lib/*:$root/benchmarks/target/classes:$root/benchmarks/target/lib/*" "${main[@]}" "${@:2}"
