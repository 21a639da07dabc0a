#!/usr/bin/env bash
# Lints the shell scripts, the Python, the workflows and the action. It needs shellcheck, flake8, mypy, NumPy and npm.
set -euo pipefail
cd "$(dirname "$0")/.."
shellcheck .ci/run reproduce.sh bin/ergobench bin/build-if-stale bin/digest-of-sources {benchmarks,cluster,scripts,scripts/*}/*.sh examples/*.sbatch

git ls-files -z '*.py' | xargs -0 flake8 --max-line-length 120
mypy --strict --allow-any-generics --cache-dir target/mypy --python-executable "${ERGOBENCH_PYTHON:-python3}" \
  experiments/src/main/resources/ergobench/python benchmarks/peers/*.py

scripts/github/run.sh validate .github/workflows/*.yml .github/actions/verify/action.yml examples/*.yml README.md docs/*.md
echo "The scripts and workflows are clean."
