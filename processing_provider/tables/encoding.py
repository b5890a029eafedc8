"""Which encoding a text file is in."""

from __future__ import annotations

import codecs
import locale
import re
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
# The commonest letters of scripts that are not Latin, and the code pages that hold each. For Japanese these are the
# kana, and for Chinese, Japanese and Korean also words that name places and measurements.
COMMON_LETTERS = {
    "\u043e\u0435\u0430\u0438\u043d\u0442\u0441\u0440\u0432\u043b\u043a": ("cp1251", "koi8_r", "cp866"),
    "\u03b1\u03bf\u03b9\u03b5\u03c4\u03c3\u03bd\u03b7\u03c1\u03bc\u03ac\u03af\u03cc\u03c2": ("cp1253",),
    "".join(map(chr, range(0x3041, 0x30F7))) + "点地測観所川山町井戸": ("cp932", "euc_jp"),
    "点测站井孔号村河山水样钻區測號點樣鑽": ("gb18030", "cp950"),
    "지점측정관소리동산천호공": ("cp949",),
}


def detect_encoding(head: bytes, column_names: Sequence[str]) -> str:
    """The encoding of a file that starts with ``head``.

    A code page cannot be told from its bytes. But digits are the same in all, so any will do
    in which the wanted ``column_names`` appear. Among those, the one that spells the likeliest words is taken.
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
    usual = CODE_PAGES if own in ("utf-8", "ascii") else (own, *CODE_PAGES)
    return max((*_by_letters(head[:16_384]), *usual), key=names_found)


def _by_letters(head: bytes) -> list[str]:
    """The code page that gives the most of its script's common letters, if the text is not in a Latin script."""
    # Accented Latin letters stand alone among plain ones. In other scripts, whole words lie outside ASCII.
    runs = re.findall(rb"[\x80-\xff]+", head)
    if 2 * sum(len(run) for run in runs if len(run) > 2) <= sum(map(len, runs)):
        return []

    def share(letters: str, encoding: str) -> float:
        foreign = [letter for letter in head.decode(encoding, "replace") if not letter.isascii()]
        # A capital counts for less, since KOI8 and Windows-1251 turn each other's small letters into capitals.
        return sum(1.0 if each in letters else 0.8 * (each.lower() in letters) for each in foreign) / len(foreign)

    shares = {page: share(letters, page) for letters, pages in COMMON_LETTERS.items() for page in pages}
    best = max(shares, key=shares.__getitem__)
    return [best] if shares[best] > 0.25 else []
