#!/usr/bin/env bash
# Runs a suite in four shards on a private one-node Slurm, and compares it with a plain run.
# Needs root, a built build/cocirc, and: slurmctld slurmd slurm-client munge iproute2.
# The daemons live on loopback, in network and process namespaces that end with this script.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
[[ ${1:-} == --inside ]] || exec unshare --net --uts --pid --fork --mount-proc "$0" --inside

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
chmod 755 .
ip link set lo up
ip address add 10.0.0.1/32 dev lo # Slurm resolves no name without a second address
hostname localhost
mkdir state spool
mungekey --create --keyfile "$work/munge.key"
munged --force --socket "$work/munge.socket" --key-file "$work/munge.key" \
  --pid-file "$work/munge.pid" --log-file "$work/munge.log" --seed-file "$work/munge.seed"

export SLURM_CONF=$work/slurm.conf COCIRC=$root/build/cocirc
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
AuthInfo=socket=$work/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
MailProg=/bin/true
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdLogFile=$work/slurmd.log
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
END
slurmctld
slurmd

"$root/experiments/cluster/slurm.sh" ties sharded 4
"$COCIRC" run ties -o whole >/dev/null
for _ in {1..120}; do
  [[ -n $(squeue --noheader) ]] || break
  sleep 1
done
[[ -s sharded/report.md ]] || {
  tail ./*.log sharded/log-* >&2
  exit 1
}
verdicts() { sed 's/,"seconds":[^,}]*//' "$@" | sort; }
cmp <(verdicts whole/trials.jsonl) <(verdicts sharded/shard-*/trials.jsonl)
echo "$(wc -l <whole/trials.jsonl) trials have the same verdicts in four shards on Slurm"
