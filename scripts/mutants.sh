#!/usr/bin/env bash
# Mutation-tests one dialect of the reference, with that dialect's cases alone as the tests.
# Usage: scripts/mutants.sh DIALECT [options for cargo-mutants, such as --iterate or --jobs 2]
set -euo pipefail
cd "$(dirname "$0")/.."
dialect=${1:?name a dialect}
shift

results=$PWD/target/mutants-$dialect
mkdir -p "$results"
export CASTCHECK_EXPORT=$results
${CASTCHECK:-cargo run --quiet --} export "spec-cases/cases/$dialect" >"$results/cases.jsonl"
${CASTCHECK:-cargo run --quiet --} rules --format json >"$results/rules.json"

cargo mutants --package castcheck-reference --file "reference/src/$dialect/*.rs" --profile mutants \
    --output "$results" --timeout 10 --cargo-arg=--test=exported_cases "$@" -- -- --ignored
