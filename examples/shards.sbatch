#!/bin/sh
# A Slurm job array: sixteen tasks compute the blocks of one study into a shared folder.
#SBATCH --array=1-16
#SBATCH --cpus-per-task=8
# The number of shards is written out, because Slurm counts only the tasks of one submission, as after "sbatch --array=3,7".
shards=16
exec bin/ergobench run xy --out results --shard "$SLURM_ARRAY_TASK_ID/$shards"
