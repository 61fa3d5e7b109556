#!/bin/bash
#SBATCH --array=1-16
#SBATCH --time=30
volefit sweep vole-weasel --vary l=0:5:41 --vary g=0:1:41 --starts 4 --continuation --no-report \
  --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --threads "${SLURM_CPUS_PER_TASK:-1}" --out "parts/$SLURM_ARRAY_TASK_ID"
