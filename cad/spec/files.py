"""The one place where a user's file becomes text."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from cad.errors import InputError, Problem

# The letters beyond ASCII of the languages that each code page serves.
_ALPHABETS = {
    "cp1250": ("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž", "äöüß", "çë"),
    "cp1252": (
        *("àâæçéèêëîïôœùûüÿ", "àèéìòù", "áéíóúñü", "áâãàçéêíóôõú", "æøåé", "åäöé", "äöüß", "áðéíóúýþæö"),
        *("àçéèíïóòúü", "äöõüšž"),
    ),
}


def native(name: str) -> str:
    """A file name that the system takes. Where its locale lacks a letter, the name's bytes are UTF-8."""
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return os.fsdecode(name.encode())
    return name


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError([Problem(str(path), "", f"cannot be read ({error.strerror}); check the path")]) from None
    if len(data) > limit:
        raise InputError([Problem(str(path), "", f"is larger than the limit of {limit // 2**20} MB; split it")])
    return data


def _oddities(text: str, page: str) -> list[str]:
    """The words that no language of the code page could hold."""
    odd = re.findall("\ufffd", text)
    for word in set(re.findall(r"[A-Za-z\x80-\uffff]+", text)):
        if re.fullmatch(r"[Øø°µ×·–—€§«»„“”‘’\xa0]+|[a-zA-Z]{1,2}[²³]|µm|°[CF]", word):
            continue
        letters = {c for c in word.lower() if not c.isascii() and c not in "–—·×°«»„“”‘’\xa0"}
        alone = len(word) == 1 and word not in "àèéåčČÀÈÉ"
        # č, ě and ř read as è, ì and ø in the other page. Where they stand in the word often tells which is meant.
        misplaced = re.search(r"^è[a-z]{3}|[ìò][a-z]|[aeiou]è[aeiouk]|èk|ø[aeií]k|řr|[bcdfgj]ř[dnl]", word.lower())
        if letters and (alone or misplaced or not any(letters <= set(a) for a in _ALPHABETS[page])):
            odd.append(word)
    return odd


def _garbled(text: str, page: str) -> str | None:
    """A word that looks like another script's bytes: Japanese, Cyrillic, or the letters of DOS or an old Mac."""
    crowded = (w for w in _oddities(text, page) if len(re.findall(r"[^\x00-\x7f\xa0°±²³µ¼-¾×Øø–]", w)) > 1)
    foreign = re.search(r"\w*(?:[À-ž]{5}|[a-z][ŠŽŒŸÀ-ÖÙ-Þ](?![A-Z])|[A-Za-z][ƒ†‡ˆ‰‚„”˜Ÿ\ufffd][a-z]|ƒ)\w*", text)
    return foreign[0] if foreign else min(crowded, default=None)


def decode(data: bytes, where: str, encoding: str | None = None) -> str:
    """UTF-8 and UTF-16 with or without a mark, Windows-1250 and 1252. Line ends become `\\n`."""
    try:
        text = data.decode(encoding or _detect(data, where))
    except LookupError:
        raise InputError(f"the encoding {encoding!r} is unknown; use utf-8, utf-16, cp1250 or cp1252") from None
    except UnicodeError:
        raise InputError(
            [Problem(where, "", "is not text in its encoding; save it as UTF-8, or give --encoding")]
        ) from None
    if "\0" in text:
        raise InputError([Problem(where, "", "is not a text file; save it as UTF-8 text")])
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _detect(data: bytes, where: str) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if data.count(0) > len(data) / 4:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        readings = {page: data.decode(page, errors="replace") for page in _ALPHABETS}
    else:
        return "utf-8"
    central, western = readings.values()
    odd = {page: len(_oddities(text, page)) for page, text in readings.items()}
    garbled = [_garbled(text, page) for page, text in readings.items() if odd[page] == min(odd.values())]
    if all(garbled) and b"\0" not in data:
        remedy = "save it as UTF-8, or name its encoding, as in --encoding shift_jis, gbk, cp1251 or cp1252"
        raise InputError([Problem(where, "", f"is in an encoding that cannot be told ({garbled[0]!r}); {remedy}")])
    if central == western or b"\0" in data or odd["cp1250"] != odd["cp1252"]:
        return min(odd, key=odd.__getitem__)
    at = next(i for i, pair in enumerate(zip(central, western, strict=True)) if pair[0] != pair[1])
    one, other = (text[max(at - 8, 0) : at + 8] for text in (central, western))
    message = f"reads {one!r} in Windows-1250 and {other!r} in Windows-1252; save it as UTF-8, or give --encoding"
    raise InputError([Problem(f"{where}, line {data[:at].count(10) + 1}", "", message)])
