#!/usr/bin/env bash
# Runs manifests with the code and manifests of a git ref, then with this checkout's, and compares the two.
# The ref is unpacked into a temporary folder, so the working tree and the index stay as they are.
set -euo pipefail
if [ -z "${1:-}" ]; then
  echo "usage: make compare BASE=<git ref> [MANIFESTS=experiments] [REPLICATES=10]" >&2
  exit 2
fi
cd "$(dirname "$(readlink -f "$0")")/.."
if ! commit=$(git rev-parse --quiet --verify --end-of-options "$1^{commit}"); then
  echo "error: '$1' is not a commit of this repository. 'git log --oneline' lists them." >&2
  exit 2
fi
shift

base=$(mktemp -d)
trap 'rm -rf "$base"' EXIT
git clone --quiet --shared --no-checkout . "$base"
git -C "$base" checkout --quiet --detach "$commit"
make -C "$base" --no-print-directory build >&2

# A manifest that the ref lacks is taken from this checkout.
arguments=()
for argument in "$@"; do
  if [ -e "$argument" ] && [ ! -e "$base/$argument" ]; then argument=$(readlink -f "$argument"); fi
  arguments+=("$argument")
done

# A folder for each choice of arguments keeps finished rows for the next time, and no leftovers of another choice.
out=$PWD/results/compare/$(printf '%s\0' "$@" | git hash-object --stdin | cut -c1-8)
(cd "$base" && scripts/slstudy run "${arguments[@]}" --out "$out/${commit:0:10}") >&2 || [ $? -eq 1 ]
scripts/slstudy run "$@" --out "$out/checkout" >&2 || [ $? -eq 1 ]
scripts/slstudy compare "$out/${commit:0:10}" "$out/checkout"
