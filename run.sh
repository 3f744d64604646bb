#!/usr/bin/env bash
# Builds cocirc and runs it with the arguments given; with none, runs the quick suite.
# A first argument of --with-peers also installs the other libraries, and builds their adapters.
# A first argument of --bench builds and runs the benchmarks instead.
set -euo pipefail
# shellcheck source=.setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/.setup.sh"

if [[ ${1:-} == --bench ]]; then
  shift
  install_packages "${program_packages[@]}" "${benchmark_packages[@]}" "${python_packages[@]}" python3-scipy
  configure -DCOCIRC_BUILD_BENCHMARKS=ON "${with_python[@]}"
  build cocirc-bench cocirc_python
  [[ $* == python ]] || "$root/build/cocirc-bench" "$@"
  [[ $# -gt 0 && $* != python ]] ||
    PYTHONPATH=$root/build/python /usr/bin/python3 -B "$root/experiments/benchmarks/python_delaunay.py"
  exit
fi
if [[ ${1:-} == --with-peers ]]; then
  shift
  install_packages "${program_packages[@]}" "${peer_packages[@]}"
  configure -DCOCIRC_BUILD_PROGRAM=ON
  install_node_peers
fi

# The first table, and the commands that it suggests, need only the small program cocirc-quick.
results=$(realpath -m --relative-base=. "$root/build/quick")
if (($# == 0)); then
  build cocirc-quick
  rm -rf "$root/build/quick"
  # Under this script's name, so that the commands that it suggests can be pasted.
  exec -a "$0" "$root/build/cocirc-quick" run quick -o "$results" --first-screen
fi
if [[ ! -e $root/build/cocirc ]]; then
  if [[ $* == "report $results" || $* == "report $results --format html -o report.html" ]]; then
    build cocirc-quick
    exec "$root/build/cocirc-quick" "$@"
  fi
  echo "Building the rest of cocirc. This happens once, and takes a few minutes." >&2
fi
build cocirc cocirc_peers
exec "$root/build/cocirc" "$@"
