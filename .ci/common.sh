# What the CI scripts share. They run from the top of the checkout.

README="$PWD/README.md"
EXPECTED='4*x^4 + 6*x^3 + 6*x + 4'
SCRATCH="$(mktemp -d)"
trap 'rm -rf "$SCRATCH"' EXIT
unset PYTHONDONTWRITEBYTECODE

# Where the way of installing is checked, and not the kernels, they compile in a third of the time.
UNOPTIMISED='-DCMAKE_CXX_FLAGS_RELEASE=-O0'

step() { printf '\n== %s (at %s)\n' "$1" "$(date +%T)"; }

# Run the README's own line that has this text in it.
readme() {
    local command
    command="$(grep -m 1 -F -- "$1" "$README")"
    bash -euo pipefail -c "$command"
}
