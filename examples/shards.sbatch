#!/bin/sh
# A Slurm job array: sixteen tasks compute the blocks of one study into a shared folder.
#SBATCH --array=1-16
#SBATCH --cpus-per-task=8
exec bin/ergobench run xy --out results --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT"
