#!/usr/bin/env bash
# Builds cocirc and runs it with the arguments given; with none, runs the quick suite.
set -euo pipefail
# shellcheck source=.setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/.setup.sh"

build cocirc
if (($# == 0)); then
  rm -rf "$root/build/quick"
  set -- run quick -o "$root/build/quick"
fi
exec "$root/build/cocirc" "$@"
