#!/usr/bin/env bash
# After "mvn package": plays the action's steps from a scratch repository, with a local folder in place of GitHub's releases.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  cat "$work/log" >&2
  echo "$*" >&2
  exit 1
}

# A runner gets the action's files with no history and no build.
mkdir -p "$work"/{action,cache,repository/studies/a/b,no-maven}
git ls-files -z | xargs -0 tar -cf - | tar -C "$work/action" -xf -
tag=v$(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
release=$work/server/owner/ergobench/releases/download/$tag
scripts/release-files.sh "$tag" "$release"
printf '#!/bin/sh\nexit 1\n' >"$work/no-maven/mvn"
chmod +x "$work/no-maven/mvn"
JDK=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
export JDK CACHE=$work/cache SERVER=file://$work/server

cd "$work/repository"
study() {
  echo "{seed: 1, replicas: 64, dt: 0.5, start: 0, target: {potential: harmonic, temperature: 1}, methods: {m: {dynamics: mala}},
    equilibrium: {observables: [x], burn-in: 20, duration: 400, sample-every: dt},
    checks: [{method: m, quantity: average, observable: x, reference: {value: $1}}]}"
}
study 0 >studies/a/right.yaml
study 1 >studies/a/b/wrong.yaml
echo 'class Idle implements ergobench.core.api.Sampler {
  public Transition bind(ergobench.core.api.Setting setting, ergobench.core.api.State state) { return () -> {}; } }' >Idle.java

# job REF: a new runner, which has only the cache.
job() {
  RUNNER_TEMP=$(mktemp -d "$work/job.XXXXXX")
  export RUNNER_TEMP REF=$1 ARTIFACTS=$RUNNER_TEMP/artifacts GITHUB_STEP_SUMMARY=$RUNNER_TEMP/summary
  mkdir "$ARTIFACTS"
  rm -rf "$work"/action/*/target ergobench-report*
}

# use CODE INPUT...
use() {
  local code=0
  "$root/scripts/github/run.sh" play "$work/action/.github/actions/verify/action.yml" "${@:2}" >"$work/log" 2>&1 || code=$?
  [ $code = "$1" ] || fail "The action ended with $code and not $1, given: ${*:2}"
}
printed() { grep -qF -- "$1" "$work/log" || fail "The action did not print: $1"; }
uploaded() {
  [ -s "$ARTIFACTS/$1" ] || fail "The action did not upload $1."
  [ -z "$(find "$ARTIFACTS" -name blocks -o -name '.*' -o -name secret)" ] || fail "The action uploaded more than the report."
}

job main
mkdir .hidden
touch .hidden/secret
use 1 'studies=studies/**/*.yaml' out=.hidden
printed 'Building ergobench'
printed studies/a/b/wrong.yaml
uploaded ergobench-report/index.html

# From here on Maven does not work, so the cache or the release must serve.
PATH=$work/no-maven:$PATH
job main
JOB_INDEX=0 use 0 'studies=studies/*/*.yaml'
uploaded ergobench-report-0/right/checks.csv
use 2 'studies=studies/*.yml'
printed 'matches no file'

rm -r "${CACHE:?}"/*
job "$tag"
use 1 compare=Idle.java targets=double-well baselines=mala
grep -q 'idle is wrong' "$GITHUB_STEP_SUMMARY" || fail "The job's summary has no verdict."
use 0 compare=mala targets=double-well baselines=nuts
uploaded ergobench-report/ranking.csv
uploaded ergobench-report-use-2/ranking.csv

# As on a runner with no curl.
cp "$work/no-maven/mvn" "$work/no-maven/curl"
echo >>"$release/ergobench-${tag#v}.tar.gz"
job "$tag"
use 3 studies=studies/a/right.yaml
printed 'does not match its checksum'
echo "The action's steps work from a build, from the cache and from a release."
