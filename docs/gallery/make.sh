#!/usr/bin/env bash
# Finds, shrinks and draws every case of the gallery again. The searches are seeded.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
program=../../build/cocirc

exhibit() {
  "$program" hunt "${@:2}" --seconds 120 -o "$1.json"
  "$program" draw "$1.json" -o "$1.svg"
}

exhibit wrong-edge voronoi/fortune --kernel double --verdict wrong --generator cocircular-rounded
exhibit broken voronoi/fortune --kernel double --verdict broken
exhibit aborted voronoi/incremental --kernel double --verdict aborted --generator cocircular-rounded
exhibit looped hull/jarvis --kernel double --verdict looped
exhibit tolerance delaunay --kernel epsilon:1e-6 --verdict wrong
exhibit tie-rule voronoi/incremental-nearer
exhibit missed-contact intersections/sweep --kernel double --verdict wrong
exhibit sklansky polygon-hull/sklansky
exhibit few-samples segment-voronoi/sampled --verdict wrong --generator disjoint-long
