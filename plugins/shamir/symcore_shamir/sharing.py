"""Splitting a secret, and combining its shares."""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_shamir.encoding import decode, encode
from symcore_shamir.field_names import as_field
from symcore_shamir.packing import to_vector, value_width
from symcore_shamir.scheme import deal, extrapolate
from symcore_shamir.share import Share, as_text, check_index, parse_share

_ID_BYTES = 8
_SHARE_BYTES = 256  # what a share takes in memory, apart from its values


def split(
    secret: object, *, threshold: int, shares: int, field: sc.FiniteField | str | None = None
) -> list[Share]:
    """Split a secret, so that any `threshold` shares give it.

    It is bytes, an integer, or an element or an array of a finite field. An integer has to fit the
    `field`, if there is one. Bytes need one of at least 256 elements.
    """
    import secrets

    threshold = sc.as_integer(threshold, "the threshold", minimum=1)
    count = sc.as_integer(shares, "the number of shares", minimum=1)
    if threshold > count:
        raise sc.ArgumentError("the threshold is above the number of shares, so none could be used")
    kind, found, vector = encode(secret, None if field is None else as_field(field))
    as_field(found)
    sc.check_limit("bits", 8 * count * (len(vector) * value_width(found) + _SHARE_BYTES))
    if count >= found.order:
        raise sc.ArgumentError(
            f"{found} has room for {found.order - 1} shares: the index {found.order} is 0 in it"
        )
    split_id, indices = secrets.token_hex(_ID_BYTES), range(1, count + 1)
    dealt = deal(found, vector, threshold, to_vector(found, indices))
    return [
        Share(split_id, threshold, index, kind, found, values)
        for index, values in zip(indices, dealt, strict=True)
    ]


def combine(
    shares: object,
    *,
    field: sc.FiniteField | str | None = None,
) -> Any:
    """Return the secret of shares, of their lines, or of a text with one to a line.

    Shares beyond the threshold have to agree with the others. `field` is needed only if the shares
    name a very large field, or one that `symcore.ring` cannot read.
    """
    given = read_shares(shares, field=field)
    _check_together(given)
    first = given[0]
    used, surplus = given[: first.threshold], given[first.threshold :]
    secret, *predicted = extrapolate(
        first.field,
        to_vector(first.field, [share.index for share in used]),
        [share._values for share in used],
        to_vector(first.field, [0, *(share.index for share in surplus)]),
    )
    for share, values in zip(surplus, predicted, strict=True):
        if share._values != values:
            raise sc.ArgumentError(
                f"the shares are inconsistent: share {share.index} disagrees with the first "
                f"{first.threshold} given, so it or one of those was altered"
            )
    return decode(first.kind, first.field, secret)


def read_shares(shares: object, *, field: sc.FiniteField | str | None = None) -> list[Share]:
    """Read what `combine` takes, and check each share alone. Skip blank lines and `#` lines."""
    field = None if field is None else as_field(field)
    items: Sequence[Any]
    if isinstance(shares, str | bytes):
        label, items = "line", as_text(shares).split("\n")
    elif isinstance(shares, Share):
        label, items = "entry", [shares]
    else:
        label, items = "entry", sc.as_list(list(shares) if isinstance(shares, set) else shares)
    found = []
    for number, item in enumerate(items, start=1):
        try:
            if isinstance(item, str | bytes) and as_text(item).lstrip()[:1] in ("", "#"):
                continue
            found.append(item if isinstance(item, Share) else parse_share(item, field=field))
        except sc.SymcoreError as error:
            raise type(error)(f"{label} {number}: {error}") from None
        field = field or found[0].field  # so that at most one name is ever built
    if found and found[0].field != field:
        raise sc.ArgumentError(f"the shares lie in {found[0].field}, and not in {field}")
    return found


def _check_together(shares: Sequence[Share]) -> None:
    if not shares:
        raise sc.ArgumentError("too few shares: there are none")
    first, seen = shares[0], dict[int, Share]()
    for share in shares:
        check_index(share.field, share.index)
        if share.split_id != first.split_id:
            raise sc.ArgumentError(
                f"the shares are mixed from different splits, {first.split_id} and {share.split_id}"
            )
        if _shape(share) != _shape(first):
            raise sc.ArgumentError(
                f"the shares are inconsistent: shares {first.index} and {share.index} differ in "
                "threshold, kind, field or length"
            )
        if share.index in seen:
            how = "" if seen[share.index] == share else ", with different values"
            raise sc.ArgumentError(f"share {share.index} is repeated{how}")
        seen[share.index] = share
    if len(shares) < first.threshold:
        raise sc.ArgumentError(f"too few shares: {first.threshold} needed, {len(shares)} given")


def _shape(share: Share) -> tuple[object, ...]:
    return share.threshold, share.kind, share.field, len(share._values)
