#!/usr/bin/env bash
# After "mvn install": runs the library example against the installed jar, and sees that a second build of the
# same files, in another folder, gives the same jars and archives.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cp -R examples/library "$work/library"
mvn --batch-mode --quiet --file "$work/library/pom.xml" compile exec:exec | tee "$work/printed"
# For U = x⁴/4 at T = 1, ⟨x²⟩ = 2 Γ(3/4)/Γ(1/4) = 0.675978.
awk '/<x\^2>/ { seen = ($3 - 0.675978)^2 < (4 * $5)^2 && $5 < 0.002 } END { exit !seen }' "$work/printed"

mkdir "$work/again"
git ls-files -z | xargs -0 tar -cf - | tar -C "$work/again" -xf -
(cd "$work/again" && mvn --batch-mode --quiet -DskipLint -Dmaven.test.skip=true package)
for built in {sampler-core,exact,experiments,reports,cli,benchmarks}/target/*.jar cli/target/*.{zip,tar.gz}; do
  cmp "$built" "$work/again/$built"
done
echo "Two builds gave the same jars and archives."
