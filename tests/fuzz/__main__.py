"""Run one target under atheris."""

import sys
from contextlib import suppress

import atheris

_PLUGINS = ["cli", "extensions", "modular", "multivariate", "polynomials", "series", "shamir"]

with atheris.instrument_imports(include=["symcore", *(f"symcore_{name}" for name in _PLUGINS)]):
    import symcore as sc
    from tests.fuzz.targets import LIMITS, TARGETS


def main():
    if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
        sys.exit(f"usage: python -m tests.fuzz {{{','.join(TARGETS)}}} [libFuzzer's arguments]")
    check, pieces = TARGETS[sys.argv.pop(1)]

    def run(data):
        # Most bytes stand for pieces of the grammar; after 0xff comes text as it is.
        coded, _, raw = data.partition(b"\xff")
        text = "".join(pieces[byte % len(pieces)] for byte in coded)
        middle = raw[0] * len(text) // 255 if raw else 0
        text = text[:middle] + raw[1:].decode(errors="surrogateescape") + text[middle:]
        try:
            with sc.limits(**LIMITS), suppress(sc.SymcoreError):
                check(text)
        except BaseException:
            print(f"The text was {text!a}", file=sys.stderr)
            raise

    atheris.Setup([sys.argv[0], "-max_len=48", "-len_control=0", *sys.argv[1:]], run)
    atheris.Fuzz()


main()
