"""From a user's file to its text, in whichever encoding it was saved."""

import codecs
import re
from pathlib import Path

from mechdraft.errors import DesignError
from mechdraft.language.messages import message, system_cause

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_OWN = "А-яЁёІіЇїЄєҐґ"
_NOT_1251 = re.compile(
    rf"[^\x00-\x7f{_OWN}\xa0№°«»„“”‘’–—…·±§]"  # what it makes of DOS text
    rf"|[A-Za-z]{{2}}[{_OWN}]{{1,2}}(?![{_OWN}])|(?<![{_OWN}])[{_OWN}][a-z]{{3}}"  # of Western accents
    r"|[а-я][А-Я]{3}"  # and of KOI8
)


def read_bytes(path: Path, most: int) -> bytes:
    """Return a file's content. One that cannot be read, or has over `most` bytes, is refused by its name."""
    try:
        with path.open("rb") as file:
            content = file.read(most + 1)
    except OSError as error:
        raise DesignError(message("{path}: {cause}", path=path, cause=system_cause(error))) from None
    except ValueError:
        raise DesignError(message("{path!r}: no file can have this name", path=str(path))) from None
    if len(content) > most:
        raise DesignError(
            message("{path}: the file is larger than the limit of {most:g} MB", path=path, most=most / 1000000.0)
        )
    return content


def decoded(content: bytes, name: str) -> str:
    """UTF-8, UTF-16 or UTF-32 as the bytes show; else Windows-1251, if that reads as Cyrillic words."""
    encoding = next((each for mark, each in _MARKS.items() if content.startswith(mark)), None)
    if not encoding and content.rstrip(b"\0").count(0) > len(content.rstrip(b"\0")) / 10:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise DesignError(message("{name}: it is not a text file, or it is cut short", name=name)) from None
        text = content.decode("cp1251", errors="replace")
        if odd := _NOT_1251.search(text):
            line = text.count("\n", 0, odd.start()) + 1
            raise DesignError(
                message(
                    "{name}: line {line} is not in UTF-8 or Windows-1251; save the file as UTF-8", name=name, line=line
                )
            ) from None
    text = text.lstrip("\ufeff").rstrip("\0\x1a").replace("\0", " ").replace("\r\n", "\n").replace("\r", "\n")
    fenced = re.fullmatch(r"\s*```\w*(\n.*\n)```\s*", text, re.DOTALL)  # as copied from a chat or a manual
    return fenced[1] if fenced else text
