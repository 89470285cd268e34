"""One share, and its line of text."""

import binascii
import re
from typing import Any

import attrs

import symcore as sc
from symcore_shamir.encoding import KINDS, SINGLE_VALUED
from symcore_shamir.field_names import field_name, read_field
from symcore_shamir.packing import Vector, value_width

FORMAT = 1

_PREFIX = "symcore-share"
_HEAD = (
    r"(?P<split_id>[0-9a-f]{16}):(?P<threshold>[1-9][0-9]{0,17}):(?P<index>0|[1-9][0-9]{0,17})"
    rf":(?P<kind>{'|'.join(KINDS)}):(?P<field>.+)"
)


@attrs.frozen(repr=False)
class Share:
    """A share. `str` gives its line of text; `repr` leaves the values out, so it is safe to log."""

    split_id: str
    """Random, and the same for all shares of one split."""
    threshold: int
    index: int
    """The number of the share, from 1, which is also the index of `x` in the field."""
    kind: str
    field: sc.FiniteField
    _values: Vector

    @property
    def x(self) -> Any:
        """The point at which the polynomial was evaluated."""
        return self.field.from_index(self.index)

    @property
    def y(self) -> Any:
        """The value at `x`; a tuple of values if the secret was cut into blocks."""
        elements = tuple(sc.make_elements(self.field, self._values))
        return elements[0] if self.kind in SINGLE_VALUED else elements

    def __str__(self) -> str:
        data = self.field.vectors.to_bytes(self._values, value_width(self.field), "big")
        head = f"{_PREFIX}:{FORMAT}:{self.split_id}:{self.threshold}:{self.index}:{self.kind}"
        body = f"{head}:{field_name(self.field)}:{data.hex()}"
        return f"{body}:{_checksum(body)}"

    def __repr__(self) -> str:
        field = sc.shorten(str(self.field))
        return f"<share {self.index} of split {self.split_id}, threshold {self.threshold}, {field}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return parse_share, (str(self), self.field)  # packed vectors need not exist where it loads


def parse_share(line: object, field: sc.FiniteField | None) -> Share:
    """Read a line of text. With `field`, that is the only field which the share may name."""
    if not isinstance(line, str | bytes):
        raise sc.CoercionError(f"a share is a line of text, and not {type(line).__name__}")
    head, digits = _checked_parts(as_text(line))
    if field is None:
        found = read_field(head["field"])
    elif field_name(found := field) != head["field"]:
        names = f"{sc.shorten(head['field'])!r}, and not {sc.shorten(field_name(found))!r}"
        raise sc.ArgumentError(f"the share is from a different split: its field is {names}")
    index, threshold = int(head["index"]), int(head["threshold"])
    check_index(found, index)
    values = _read_values(found, digits, head["kind"])
    return Share(head["split_id"], threshold, index, head["kind"], found, values)


def as_text(data: str | bytes) -> str:
    """Decode a file's text. Megabytes of plain digits need not be searched for odd spaces."""
    is_plain = isinstance(data, str) and data.isascii() and "\r" not in data and "\x1a" not in data
    return str(data) if is_plain else sc.decode_text(data)


def check_index(field: sc.FiniteField, index: int) -> None:
    """Refuse an index that is no point of the field, or is the one where the secret lies."""
    if index % field.order == 0:
        raise sc.ArgumentError(f"the index {index} is 0 in {field}, where the secret itself lies")
    if not 0 < index < field.order:
        raise sc.ArgumentError(f"the index {index} is past the last point of {field}")


def _checksum(body: str) -> str:
    return f"{binascii.crc32(body.encode(errors='backslashreplace')):08x}"


def _checked_parts(line: str) -> tuple[re.Match[str], str]:
    """Return the head and the digits. A line may be a secret given by mistake, so none is shown."""
    line = "".join(line.split())
    start = re.match(f"{_PREFIX}:([0-9]{{1,9}}):", line)
    if not start:
        raise sc.ParseError(f"this is no share, as it does not begin with '{_PREFIX}:{FORMAT}:'")
    if start[1] != str(FORMAT):
        raise sc.ParseError(
            f"the share has format {start[1]}, and this symcore reads format {FORMAT}: "
            "it is damaged, or needs a later release"
        )
    body, _, checksum = line.rpartition(":")
    if checksum != _checksum(body):
        raise sc.ParseError(
            "the share is damaged: its checksum does not match, so it is mistyped or incomplete"
        )
    before, _, digits = body[start.end() :].rpartition(":")
    if not (head := re.fullmatch(_HEAD, before)):
        raise sc.ParseError(f"the share is damaged: its parts are not those of format {FORMAT}")
    return head, digits


def _read_values(field: sc.FiniteField, digits: str, kind: str) -> Vector:
    width = value_width(field)
    count, rest = divmod(len(digits), 2 * width)
    whole = not rest and (count == 1 or kind not in SINGLE_VALUED)
    if whole and re.fullmatch("[0-9a-f]+", digits):
        values = field.vectors.from_bytes(bytes.fromhex(digits), width, "big")
        if values is not None:
            return values
    raise sc.ParseError(f"the share is damaged: its values do not fit {sc.shorten(str(field))}")
