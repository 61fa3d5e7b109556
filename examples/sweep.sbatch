#!/bin/bash
#SBATCH --array=1-16
#SBATCH --time=30
# The number of parts is fixed here, so that `sbatch --array=3,7` runs two of the same sixteen again.
parts=16
volefit sweep vole-weasel --vary l=0:5:41 --vary g=0:1:41 --starts 4 --continuation --no-report \
  --shard "$SLURM_ARRAY_TASK_ID/$parts" --threads "${SLURM_CPUS_PER_TASK:-1}" --out "parts/$SLURM_ARRAY_TASK_ID"
