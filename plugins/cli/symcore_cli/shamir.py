"""The commands `shamir split` and `shamir combine`."""

import sys
from typing import Annotated, Any

import typer

import symcore as sc
from symcore_cli.files import check_new_file, write_new_file
from symcore_cli.operands import STDIN, read_bytes, read_text
from symcore_cli.options import LimitSettings
from symcore_cli.output import format_result
from symcore_cli.rings import read_ring

app = typer.Typer(help="Split a secret into shares, or combine them.", rich_markup_mode=None)

FieldName = Annotated[
    str | None, typer.Option("--field", metavar="RING", help="A finite field, such as 'GF(2^8)'.")
]


# A secret typed as an argument by mistake must not come back in a usage error.
@app.command(context_settings={"allow_extra_args": True})
def split(
    context: typer.Context,
    threshold: Annotated[int, typer.Option(metavar="K", help="How many shares give the secret.")],
    shares: Annotated[int, typer.Option(metavar="N", help="How many shares to make.")],
    path: Annotated[str, typer.Argument(metavar="FILE", help="The secret, as bytes.")] = STDIN,
    field_name: FieldName = None,
    _limits: LimitSettings = None,
) -> None:
    """Print the shares of a file or of standard input."""
    shamir, field = sc.shamir, _read_field(field_name)
    if context.args:
        context.fail("The secret comes from one file, or from standard input.")
    try:
        secret = read_bytes(path)
    except OSError as error:
        raise sc.ArgumentError(
            f"cannot read the secret's file: {error.strerror}. (A secret is never an argument.)"
        ) from None
    for share in shamir.split(secret, threshold=threshold, shares=shares, field=field):
        _write(f"{share}\n".encode())


@app.command()
def combine(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="FILE", help="Shares, one to a line.")
    ] = None,
    output: Annotated[
        str | None, typer.Option(metavar="FILE", help="Write to a new, private file.")
    ] = None,
    field_name: FieldName = None,
    _limits: LimitSettings = None,
) -> None:
    """Print the secret of the shares in files or on standard input."""
    shamir, field = sc.shamir, _read_field(field_name)
    if output is not None:
        check_new_file(output)
    shares: list[Any] = []
    for path in paths or [STDIN]:
        if path.startswith("symcore-share:"):
            raise sc.ArgumentError("shares come from files or standard input, never as arguments")
        try:
            shares += shamir.read_shares(
                read_text(path), field=shares[0].field if shares else field
            )
        except sc.SymcoreError as error:
            if path == STDIN or str(error).startswith(path):
                raise
            raise sc.ArgumentError(f"{path}: {error}") from None
    secret = shamir.combine(shares)
    data = secret if isinstance(secret, bytes) else f"{format_result(secret)}\n".encode()
    if output is None:
        _write(data)
    else:
        write_new_file(output, data, private=True)


def _read_field(name: str | None) -> Any:
    return None if name is None else read_ring(name)


def _write(data: bytes) -> None:
    rest = memoryview(data)
    while rest:  # an unbuffered stream may take only a part
        rest = rest[sys.stdout.buffer.write(rest) or 0 :]
