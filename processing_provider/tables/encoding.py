"""Which encoding a text file is in."""

from __future__ import annotations

import codecs
import locale
from collections.abc import Sequence

from .columns import DEGREE_AXES, plain

# UTF-32 first, because its little-endian mark begins with that of UTF-16.
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
CODE_PAGES = (
    *(
        f"cp{page}"
        for page in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 949, 950, 850, 852, 866)
    ),
    *("gb18030", "euc_jp", "koi8_r", "iso8859_2", "iso8859_5", "iso8859_15", "mac_roman"),
)


def detect_encoding(head: bytes, column_names: Sequence[str]) -> str:
    """The encoding of a file that starts with ``head``.

    A code page cannot be told from its bytes. But digits are the same in all, so any will do
    in which the wanted ``column_names`` appear.
    """
    for mark, encoding in MARKS.items():
        if head.startswith(mark):
            return encoding
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        pass
    else:
        return "utf-8"
    words = [plain(name) for name in (*column_names, *" ".join(DEGREE_AXES).split()) if not name.isascii()]

    def names_found(encoding: str) -> int:
        text = plain(head[:16_384].decode(encoding, "replace"))
        return sum(word in text for word in words)

    own = codecs.lookup(locale.getpreferredencoding(False)).name
    return max(CODE_PAGES if own in ("utf-8", "ascii") else (own, *CODE_PAGES), key=names_found)
