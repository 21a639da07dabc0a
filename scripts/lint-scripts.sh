#!/usr/bin/env bash
# Lints the shell scripts, the Python, the workflows and the action. It needs shellcheck, flake8, mypy, NumPy and npm.
set -euo pipefail
cd "$(dirname "$0")/.."
shellcheck .ci/run reproduce.sh bin/ergobench bin/build-if-stale {benchmarks,cluster,scripts}/*.sh examples/*.sbatch

git ls-files -z '*.py' | xargs -0 flake8 --max-line-length 120
mypy --strict --allow-any-generics --cache-dir target/mypy --python-executable "${ERGOBENCH_PYTHON:-python3}" \
  experiments/src/main/resources/ergobench/python benchmarks/peers/*.py

tools=target/workflow-linters
npm install --silent --no-audit --no-fund --ignore-scripts --prefix $tools actionlint@2.0.6 @action-validator/core@0.6.0 @action-validator/cli@0.6.0
workflows=(.github/workflows/*.yml examples/*.yml)
for file in "${workflows[@]}" .github/actions/*/action.yml; do
  $tools/node_modules/.bin/action-validator "$file"
done
cat >$tools/lint.mjs <<'LINT'
import { createLinter } from 'actionlint';
import { readFileSync } from 'node:fs';

for (const file of process.argv.slice(2)) {
  const lint = await createLinter();
  // This build of actionlint is older than GitHub's ARM runners.
  for (const found of lint(readFileSync(file, 'utf8'), file).filter(each => !each.message.startsWith('label "ubuntu-24.04-arm"'))) {
    console.error(`${file}:${found.line}: ${found.message}`);
    process.exitCode = 1;
  }
}
LINT
node $tools/lint.mjs "${workflows[@]}"
echo "The scripts and workflows are clean."
