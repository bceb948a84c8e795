#!/usr/bin/env bash
#SBATCH --job-name=hbt-merge
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=0:30:00
#SBATCH --output=logs/merge.log
#
# Arguments: HBT TASKS. The parts are named one by one, so that a missing one is an error and not a smaller sample.
set -euo pipefail
hbt=$1 tasks=$2

mapfile -t parts < <(seq -f 'parts/%.0f.json' "$tasks")
"$hbt" merge "${parts[@]}" --partial sums.json
"$hbt" merge sums.json --json >result.json.tmp
"$hbt" merge sums.json >result.txt.tmp 2>/dev/null
mv result.json.tmp result.json
mv result.txt.tmp result.txt
