#!/usr/bin/env bash
# Installs the committed castcheck in both ways that users do, and runs each binary away from the checkout.
# Usage: scripts/check-install.sh [options for cargo install, such as --debug]
set -euo pipefail
cd "$(dirname "$0")/.."
repository=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=$repository/target/install CASTCHECK_CACHE=$scratch/cache

try() {
    (cd "$scratch" && "$1/bin/castcheck" run && "$1/bin/castcheck" run --impl mono --rule 6.2.2 | tail -n 1)
}

cargo install --quiet --locked --root "$scratch/from-git" --git "file://$repository" castcheck "$@"
try "$scratch/from-git"

rm -f "$CARGO_TARGET_DIR"/package/*.crate
cargo package --quiet --workspace --no-verify
for crate in "$CARGO_TARGET_DIR"/package/*.crate; do
    tar --extract --touch --file "$crate" --directory "$scratch"
done
# The packages name each other as they will on a registry, where they are not yet.
for library in castcheck-cases castcheck-reference; do
    set -- "$@" --config "patch.crates-io.$library.path='$(echo "$scratch/$library"-[0-9]*)'"
done
cargo install --quiet --root "$scratch/from-package" --path "$scratch"/castcheck-[0-9]* "$@"
rm -rf "$scratch"/castcheck-*
try "$scratch/from-package"
