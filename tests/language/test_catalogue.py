import re
from pathlib import Path
from string import Formatter

import pytest

import mechdraft
from mechdraft.language import LANGUAGES, Locale, Phrase, catalogue
from tests.aids.designs import EXAMPLES, calculated, example


def test_every_phrase_is_in_every_language():
    for key, texts in catalogue().items():
        assert set(texts) == set(LANGUAGES), key
        assert all(texts.values()) or not any(texts.values()), key


def test_translations_take_the_same_arguments():
    for key, texts in catalogue().items():
        fields = [
            {name for _, name, _, _ in Formatter().parse(texts[language]) if name} - {"latin", "cyrillic"}
            for language in LANGUAGES
        ]
        assert fields[0] == fields[1] == fields[2], key


def test_no_phrase_is_left_in_english_or_in_the_other_language():
    for key, texts in catalogue().items():
        for language, foreign in (("uk", "[ыэъёЫЭЪЁ]"), ("ru", "[іїєґІЇЄҐ]"), ("en", "[а-яА-Я]")):
            words = re.sub(r"\{\w+\}", "", texts[language])
            assert not re.search(foreign, words), (key, language)
            assert language == "en" or not re.search("[a-z]{4}", words) or key.startswith(("page.", "report.")), (
                key,
                language,
            )


def test_every_key_written_in_the_source_exists():
    patterns = {
        "": r'(?:phrase|locale)\(\s*"([\w.-]+)"',
        "heading.": r'\.heading\(\s*"([\w.]+)"',
        "note.": r'\.(?:note|warn)\(\s*"([\w.]+)"',
    }
    source = "".join(path.read_text(encoding="utf-8") for path in Path(mechdraft.__file__).parent.rglob("*.py"))
    keys = {prefix + key for prefix, pattern in patterns.items() for key in re.findall(pattern, source)}
    assert len(keys) > 100
    assert keys - set(catalogue()) == set()


@pytest.mark.parametrize("name", [path.stem for path in sorted(EXAMPLES.glob("*.toml"))])
def test_every_label_of_a_calculation_can_be_said(name):
    entries = calculated(example(name)).record.entries
    phrases = [value for entry in entries for value in vars(entry).values() if isinstance(value, Phrase)]
    for locale in (Locale(language, standard) for language in LANGUAGES for standard in ("eskd", "iso")):
        assert all(locale.say(phrase) for phrase in phrases)


def test_eskd_takes_the_decimal_comma_and_iso_the_point():
    assert (Locale("en", "eskd").number(113.1), Locale("uk", "iso").number(113.10)) == ("113,1", "113.1")
