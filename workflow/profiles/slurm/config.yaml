# hazardlib run CONFIG --profile slurm, or snakemake --profile workflow/profiles/slurm
# Needs the extra: pip install ".[slurm]". Add your cluster's account and partition with
# --default-resources slurm_account=... slurm_partition=...
executor: slurm
jobs: 64
retries: 2 # a failed or killed tile is submitted again, alone
latency-wait: 60 # for a shared file system
slurm-init-seconds-before-status-checks: 5
