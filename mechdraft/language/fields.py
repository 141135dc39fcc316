"""The words of the params models in other languages: fields' names, their help and their choices."""

import csv
from functools import cache
from importlib import resources


@cache
def translations() -> dict[str, dict[str, str]]:
    text = (resources.files("mechdraft.language") / "fields.tsv").read_text(encoding="utf-8")
    return {row["en"]: row for row in csv.DictReader(text.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE)}


def translated(english: str, language: str) -> str | None:
    return english if language == "en" else translations().get(english, {}).get(language)


def label_of(name: str, language: str, unit: str = "") -> str:
    """Return the label of the field that has this dotted name, and this unit."""
    words = name.rpartition(".")[2].replace("_", " ")
    if (words, unit) == ("speed", "rpm"):
        words = "speed of rotation"
    return (translated(words, language) or words).capitalize()
