#!/usr/bin/env bash
# Runs a suite as a Slurm job array, and merges the shards once all have ended. The same command
# again resumes unfinished shards. The program is $COCIRC, or `cocirc` on the path.
set -euo pipefail

# Slurm runs a copy of this script for each job, with one of these first arguments.
case ${1:-} in
  --shard)
    exec "$2" run "$3" -o "$4/shard-$SLURM_ARRAY_TASK_ID" --shard "$SLURM_ARRAY_TASK_ID/$5" \
      --jobs "${SLURM_CPUS_PER_TASK:-1}" >/dev/null
    ;;
  --merge)
    exec "$2" report "$3"/shard-*/ -o "$3/report.md"
    ;;
esac

if (($# < 3)) || [[ ! $3 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 SUITE DIR SHARDS [sbatch options]" >&2
  exit 2
fi
program=$(command -v "${COCIRC:-cocirc}") || {
  echo "$0: put cocirc on the path, or name it in COCIRC" >&2
  exit 2
}
program=$(realpath "$program") suite=$1 shards=$3
[[ $suite != - ]] || {
  echo "$0: the shards cannot share standard input; name a file" >&2
  exit 2
}
trials=$("$program" run "$suite" -o "$2" --dry-run)
mkdir -p -- "$2"
directory=$(realpath -- "$2")
shift 3

# The jobs start in this directory, where a suite's commands are meant to run.
submit() { sbatch --parsable --chdir "$PWD" "$@" | cut -d';' -f1; }
logs=${directory//%/%%}/log
array=$(submit --job-name cocirc --array "0-$((shards - 1))" --output "$logs-%a.txt" "$@" \
  "$0" --shard "$program" "$suite" "$directory" "$shards")
# The merge is one job, and waits for the shards alone.
shared=()
while (($# > 0)); do
  case $1 in
    -a | -d | --array | --dependency) shift ;;
    -a* | -d* | --array=* | --dependency=*) ;;
    *) shared+=("$1") ;;
  esac
  shift || true
done
merge=$(submit --job-name cocirc-merge --dependency "afterany:$array" --output "$logs-merge.txt" "${shared[@]}" \
  "$0" --merge "$program" "$directory")
echo "Job $array runs $trials in shards; job $merge then writes $directory/report.md"
