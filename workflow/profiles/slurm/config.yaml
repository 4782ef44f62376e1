# Memory and time come from each rule. To set an account or a partition, copy this folder, add
#   default-resources: {slurm_account: NAME, slurm_partition: NAME}
# and pass the copy to --profile.
executor: slurm
jobs: 100
scheduler: greedy
latency-wait: 60
# squeue works with or without Slurm's accounting database.
slurm-status-command: squeue
