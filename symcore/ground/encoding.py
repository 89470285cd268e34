"""The one place where files become text."""

import codecs
import re
from itertools import pairwise

from symcore.errors import ParseError

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

_ODD_LINE_END = re.compile("\r\r?\n|[\r\x85\u2028\u2029]")
_LINE_END = re.compile(f"{_ODD_LINE_END.pattern}|\n")
_UNKNOWN = re.compile("[\udc80-\udcff]")  # a byte that is no part of a character
_BEFORE_COMMENT = re.compile(r"""(?:[^#"']++|"[^"]*+"|'[^']*+')*+(?=#)""")


def decode_text(data: bytes | str, *, strict: bool = True) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, and leave only plain spaces and line feeds.

    The bytes of a legacy code page become U+FFFD in a `#` comment, where they mean nothing.
    Elsewhere they are refused, unless `strict` is false.
    """
    if not isinstance(data, str):
        data = _decode(data, strict)
    text = re.sub("[\ufeff\u200b\u2060]", "", data).rstrip("\x1a")
    text = _ODD_LINE_END.sub("\n", text)
    return re.sub(r"[^\S \t\n]", " ", text)


def _decode(data: bytes, strict: bool) -> str:
    encoding = _encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            message = f"byte {error.start} is not valid {error.encoding}; save the file as UTF-8"
            raise ParseError(message, error.start) from None
    text = data.decode(errors="surrogateescape")
    if strict:
        _check_only_comments_are_unknown(text)
    return _UNKNOWN.sub("\ufffd", text)


def _check_only_comments_are_unknown(text: str) -> None:
    starts = [0, *(match.end() for match in _LINE_END.finditer(text))]
    for number, (start, end) in enumerate(pairwise([*starts, len(text)]), start=1):
        unknown = _UNKNOWN.search(text, start, end)
        if unknown and not _BEFORE_COMMENT.match(text, start, unknown.start()):
            byte = len(text[: unknown.start()].encode(errors="surrogateescape"))
            raise ParseError(
                f"line {number}: byte {byte} is not valid UTF-8, and its meaning in a legacy code "
                "page, such as Windows-1252, cannot be guessed; save the file as UTF-8",
                byte,
            )


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero bytes of its ASCII characters.
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if 4 * max(even, odd) >= min(len(data), 400) > 0:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"
