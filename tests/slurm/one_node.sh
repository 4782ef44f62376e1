#!/usr/bin/env bash
# Starts a private one-node Slurm, runs the command that it is given, and stops Slurm again.
# `make test-slurm` calls it inside `unshare`, so no network, host name or mount is the machine's.
set -euo pipefail

if [ "$(ip -o link | grep -c 'state UP')" != 0 ]; then
  echo "Run this through 'make test-slurm', which gives it a network of its own." >&2
  exit 2
fi

state=$(mktemp -d)
daemons=()
stop() {
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$state"
}
trap stop EXIT

ip link set lo up
ip address add 127.0.0.2/8 dev lo # with 127.0.0.1 alone Slurm cannot resolve localhost
hostname localhost
chmod 755 "$state"
mkdir "$state"/{etc,controller,spool}

cat >"$state/etc/slurm.conf" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MinJobAge=43200
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=test Nodes=localhost Default=YES State=UP
CONF
# Snakemake's executor drops SLURM_CONF, so the config has to be in its usual place.
mount --bind "$state/etc" /etc/slurm

await() {
  for _ in $(seq 150); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.2
  done
  tail -n 20 "$state"/*.log >&2
  exit 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%T)" = idle ]; }

mungekey --create --keyfile "$state/munge.key"
munged --foreground --socket "$state/munge.socket" --key-file "$state/munge.key" \
  --pid-file "$state/munged.pid" --seed-file "$state/munged.seed" >"$state/munged.log" 2>&1 &
daemons+=($!)
await test -S "$state/munge.socket"
slurmctld -D >"$state/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost >"$state/slurmd.log" 2>&1 &
daemons+=($!)
await node_is_idle

PRIVATE_SLURM=1 "$@"
