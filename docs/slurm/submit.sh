#!/usr/bin/env bash
# Analyses many event files as a Slurm array job, and merges the sums when every task has succeeded.
#
#   submit.sh LIST FOLDER correlate|radii [hbt flags]
#
# LIST names one event file on each line. FOLDER is made, and receives result.txt and result.json.
# HBT is the command to run (hbt), TASKS the size of the array (one task for each file, up to 100).
set -euo pipefail

fail() {
  echo "submit.sh: $1" >&2
  exit 2
}

[[ $# -ge 3 ]] || fail "usage: submit.sh LIST FOLDER correlate|radii [hbt flags]"
list=$1 folder=$2
shift 2
scripts=$(dirname "$(realpath "$0")")
hbt=$(command -v "${HBT:-hbt}") || fail "cannot find ${HBT:-hbt}. Set HBT to its path"
[[ -r $list ]] || fail "cannot read $list"
[[ ! -e $folder ]] || fail "$folder exists. Each run needs a new folder, so that no old sums are merged"

files=()
while IFS= read -r file || [[ -n $file ]]; do
  file=${file%$'\r'}
  [[ -n $file ]] || continue
  [[ -f $file ]] || fail "$list names $file, which is not a file"
  files+=("$(realpath -- "$file")")
done <"$list"
[[ ${#files[@]} -gt 0 ]] || fail "$list names no files"

tasks=${TASKS:-100}
[[ $tasks =~ ^[1-9][0-9]*$ ]] || fail "TASKS must be a whole number above 0, not $tasks"
tasks=$((tasks < ${#files[@]} ? tasks : ${#files[@]}))

hbt=$(realpath "$hbt")
mkdir -p "$folder/parts" "$folder/logs"
printf '%s\n' "${files[@]}" >"$folder/files.txt"
cd "$folder"

array=$(sbatch --parsable --array="1-$tasks" "$scripts/array.sbatch" "$hbt" "$tasks" "$@")
array=${array%%;*}
merge=$(sbatch --parsable --dependency="afterok:$array" --kill-on-invalid-dep=yes "$scripts/merge.sbatch" "$hbt" "$tasks")
echo "Submitted array $array ($tasks tasks) and merge ${merge%%;*}. The result will be in $folder/result.txt"
