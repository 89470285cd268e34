"""The one place where files become text."""

import codecs
import re

from symcore.errors import ParseError

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode_text(data: bytes | str) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, and leave only plain spaces and line feeds."""
    if not isinstance(data, str):
        try:
            data = data.decode(_encoding(data))
        except UnicodeDecodeError as error:
            message = f"byte {error.start} is not valid {error.encoding}; save the file as UTF-8"
            raise ParseError(message, error.start) from None
    text = re.sub("[\ufeff\u200b\u2060]", "", data).rstrip("\x1a")
    text = re.sub("\r\r?\n|[\r\x85\u2028\u2029]", "\n", text)
    return re.sub(r"[^\S \t\n]", " ", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero bytes of its ASCII characters.
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if 4 * max(even, odd) >= min(len(data), 400) > 0:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"
