#!/usr/bin/env bash
# Runs every method on every family under the inexact kernels, in a program built with sanitizers.
# A sanitizer's report ends the worker, which the runner records as `worker-lost`, even in the judge.
set -euo pipefail
program=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

names() { "$program" list | sed -n "/^$1/,/^\$/s/^  \([a-z][^ ]*\) .*/\"\1\",/p" | tr -d '\n'; }
cat >"$work/inexact.toml" <<END
algorithms = [$(names algorithms)]
generators = [$(names generators)]
kernels = ["double", "float", "textbook", "epsilon:1e-6", "mp:10", "noisy:0.02", "noisy:0.5"]
sizes = [5, 16]
trials = 3
keep = 0
timed = 0
END
"$program" run "$work/inexact.toml" -o "$work/results" >/dev/null

count() { grep -c "$1" "$work/results/trials.jsonl" || true; }
echo "$(count .) trials: $(count '"aborted"') aborted, $(count '"crashed"') crashed"
(($(count '"aborted"') > 0 && $(count '"crashed"') == 0 && $(count '"worker-lost"') == 0))
