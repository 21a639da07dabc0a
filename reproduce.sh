#!/bin/sh
# Runs the paper's studies, checks them, and writes out/index.html. For the options: ./reproduce.sh --help
exec "$(dirname "$0")/bin/ergobench" reproduce "$@"
