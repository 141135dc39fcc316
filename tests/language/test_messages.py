import ast
import pickle
import re
from pathlib import Path
from string import Formatter

import pytest

import mechdraft
from mechdraft.language.messages import said, translations
from tests.aids.designs import example

CALLS = [
    (path, node)
    for path in sorted(Path(mechdraft.__file__).parent.rglob("*.py"))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
]


def fields(template):
    return {(name, form, conversion) for _, name, form, conversion in Formatter().parse(template) if name}


def test_every_message_with_words_is_translated():
    templates = {node.args[0].value for _, node in CALLS if node.func.id == "message"}
    worded = {each for each in templates if re.search("[a-z]{2}", re.sub(r"^pin\.|{.*?}", "", each))}
    only_names = {each for each in worded if re.fullmatch(r"(--vary {name}|[\w]+(, \w+)*): {error}", each)}
    assert len(worded) > 300
    assert worded - only_names - translations().keys() == set()
    assert {each for each in translations().keys() - templates if fields(each)} == set()


def test_translations_keep_the_arguments_and_their_own_alphabet():
    for english, row in translations().items():
        assert fields(row["uk"]) == fields(row["ru"]) == fields(english), english
        assert not re.search("[ыэъё]", row["uk"]) and not re.search("[іїєґ]", row["ru"]), english


def test_no_error_is_raised_with_bare_text():
    errors = {"DesignError", "BuildError", "OutsideTable", "Unsettled", "NoFrame", "WorkerLost", "WorkerTimeout"}
    bare = [
        f"{path.name}:{node.lineno}"
        for path, node in CALLS
        if node.args and isinstance(node.args[0], ast.Constant | ast.JoinedStr)
        if node.func.id in errors or (node.func.id == "ValueError" and "params" in path.parts)
        if "{problem}" not in ast.unparse(node)
    ]
    assert bare == []


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("point-machine", {"force": 9000}),
        ("point-machine", {"force": "2 mm", "stroke": -5, "teeth": [16, 74, 14.5], "forse": 1}),
        ("point-machine", {"pin": {"shaft2.journal_diameter": 11}}),
        ("point-machine", {"pin": {"stage1.steels": "x"}}),
        ("point-machine", {"pin": {"shaft2.torque": 1, "shaft2.seat": 2}}),
        ("point-machine", {"kind": "gaer"}),
        ("gear", {"pressure_angle": 25, "hand": "up"}),
        ("gear-pair", {"module": 2}),
        ("shaft", {"loads": [{"at": 5000}]}),
        ("belt-drive", {"power": 190, "speed": 100}),
        ("crank-press", {"force": "15 MN", "frame": "open"}),
        ("rack-pusher", {"pin": {"bar.height": 5}}),
    ],
)
def test_a_refusal_has_no_english_word_but_names(name, changes):
    with pytest.raises(mechdraft.DesignError) as caught:
        mechdraft.calculate(example(name) | changes)
    error = pickle.loads(pickle.dumps(caught.value))
    for language in ("uk", "ru"):
        lines = said(error, language).splitlines()
        assert [line.split(":")[0].split(",")[0] for line in lines] == [
            line.split(":")[0].split(",")[0] for line in str(error).splitlines()
        ]
        for line in lines:
            assert re.search("[а-я]{3}", line) and not re.search(r"\b(the|is|be|not|of|or|a|mm)\b[^']", line), line


def test_results_hold_plain_text_in_any_language():
    results = mechdraft.calculate(example("point-machine"), overrides={"pin.shaft2.seat_diameter": 14})
    (english,), (russian,) = (results.to_dict(language)["advice"] for language in ("en", "ru"))
    assert type(english) is type(russian) is str
    assert english.endswith("15 passes") and russian.endswith("подходит 15")
