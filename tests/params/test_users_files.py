"""Design files as people save and type them."""

import os
import subprocess
import sys

import pytest

import mechdraft
from mechdraft import DesignError, kinds
from mechdraft.params.reading.files import read_content
from mechdraft.params.reading.units import to_base
from tests.aids.designs import example

CLEAN = {"kind": "point-machine", "variant": "07", "force": 2180.5, "speed": 0.15, "title": {"author": "Ґудзь Ів."}}
TEXTS = {
    "toml": 'kind = "point-machine"\nvariant = "07"\nforce = 2180.5\nspeed = 0.15\n[title]\nauthor = "Ґудзь Ів."\n',
    "typed.toml": "Kind = Point Machine\nVARIANT = 07  # mine\nforce = 2 180,5\nspeed = 9 м/хв\n"
    "[Title]\nAuthor = «Ґудзь Ів.»\n",
    "yaml": "kind: point-machine\nvariant: 07\nforce: 2,1805 кН\nspeed: 0,15\ntitle:\n  author: Ґудзь Ів.\n",
    "json": '{"$schema": "a", "kind": "POINT-MACHINE", "variant": 7, "force": "2180.5 N",'
    ' "speed": 0.15, "title.author": "Ґудзь Ів."}',
}


def design(fields):
    return kinds.read_design(fields)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("ending", TEXTS)
def test_each_format_and_encoding_gives_the_clean_design(ending, encoding):
    content = TEXTS[ending].replace("\n", "\r\n").encode(encoding)
    assert design(read_content(content, f"a.{ending}")) == design(read_content(content, "a.txt")) == design(CLEAN)


@pytest.mark.parametrize(
    ("text", "encoding"), [("Іванов Петро", "cp866"), ("Müller", "cp1252"), ("Иванов", "koi8-r"), ("José", "cp1252")]
)
def test_another_code_page_is_refused_and_not_misread(text, encoding):
    with pytest.raises(DesignError, match="line 2 is not in UTF-8 or Windows-1251"):
        read_content(f'kind = "gear"\ntitle.author = "{text}"'.encode(encoding, "ignore"), "a.toml")


@pytest.mark.parametrize(
    ("text", "base", "value"),
    [
        ("2\xa0180,5", "N", 2180.5),
        ("1,234,567.5", "N", 1234567.5),
        ("1.234,5", "N", 1234.5),
        ("0,3 тс", "N", 2941.995),
        ("10 КГС", "N", 98.0665),
        ("2кH", "N", 2000),
        ("−5 KN", "N", -5000),
        ("1450 об/мин.", "rpm", 1450),
        ("1450 1/min", "rpm", 1450),
        ("960 хв⁻¹", "rpm", 960),
        ("12 м/мин", "m/s", 0.2),
        ("5,5 квт", "kW", 5.5),
        ("10 MПа", "MPa", 10),
        ("0.4 кН·м", "N*m", 400),
    ],
)
def test_numbers_and_units(text, base, value):
    assert to_base(text, base) == pytest.approx(value)


@pytest.mark.parametrize("text", ["2 18", "1,2,3", "5 mN", "2 kg", "1..2"])
def test_what_is_no_force_is_refused(text):
    with pytest.raises(ValueError, match=r"not a number|does not fit"):
        to_base(text, "N")


def test_a_comma_before_three_figures_is_read_only_where_it_is_clear():
    assert design(example("crank-press", force="1,000 kN")).force == 1e6  # no press is of 1 kN
    assert design(example("rack", module="1,250")).module == 1.25
    assert design(CLEAN | {"force": "2,180 кН"}).force == 2180
    assert design(CLEAN | {"life": "20,000", "language": "uk"}).life == 20
    with pytest.raises(DesignError, match=r"life: '20,000' can be 20\.000 or 20000"):
        design(CLEAN | {"life": "20,000"})


@pytest.mark.parametrize(
    ("typed", "steel"), [("40Х", "steel-40x"), ("40x", "steel-40x"), ("Сталь 45", "steel-45"), (45, "steel-45")]
)
def test_steels_in_either_alphabet(typed, steel):
    assert design(example("shaft", steel=typed)).steel == steel


@pytest.mark.parametrize(
    ("typed", "section"), [("Б", "B"), ("b", "B"), ("А", "A"), ("C(В)", "C"), ("о", "Z"), ("Г", "D")]
)
def test_belt_sections_in_either_alphabet(typed, section):
    assert design(example("belt-drive", section=typed)).section == section


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.json", '// mine\n{"kind": "gear", "title": {"author": "A // ,}",},}'),
        ("a.yaml", 'kind:\xa0gear\ntitle:\n\tauthor: "A // ,}"'),
        ("a.toml", '```toml\nkind = "gear"\ntitle.author = "A // ,}"\n```\n'),
    ],
)
def test_slips_of_syntax_that_leave_no_doubt(name, text):
    assert read_content(text.encode(), name) == {"kind": "gear", "title": {"author": "A // ,}"}}


def test_a_choice_of_numbers_may_be_text():
    assert design(example("reducer", stages="2")).stages == 2


def test_pins_are_read_in_any_case_and_alphabet():
    pinned = mechdraft.calculate(example("crank-press", pin={"Main_Shaft": {"Steel": "40ХН"}, "FRAME.wall": "6 см"}))
    assert pinned["frame.wall"] == 60 and pinned.to_dict()["selected"]["main_shaft.steel"]["option"] == "steel-40xn"


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (example("belt-drive", section="В"), "section: the Cyrillic В is section C, but looks like B"),
        (example("gear", steel="40Х"), "steel: steel 40Х can be treated in several ways"),
        (CLEAN | {"Force": 100}, "force: is given twice"),
        (CLEAN | {"kind": "piont-machine"}, "did you mean point-machine"),
    ],
)
def test_what_is_ambiguous_names_the_cause(fields, words):
    with pytest.raises(DesignError, match=words):
        design(fields)


def test_all_mistakes_come_at_once_with_the_nearest_names():
    with pytest.raises(DesignError) as caught:
        design(example("crank-press", strok=5, force="much", brake="disk", title={"autor": "A"}))
    lines = str(caught.value).splitlines()
    assert len(lines) == 4 and [line.partition("did you mean ")[2] for line in sorted(lines)] == [
        "disc?",
        "",
        "stroke?",
        "author?",
    ]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.json", '{"force": 1, "force": 2}', "force is given twice"),
        ("a.yaml", "force: 1\nforce: 2", "force is given twice"),
        ("a.yaml", "a: &a [1, 2]\nb: [*a, *a]", "alias"),
        ("a.yaml", "- 1", "table of fields"),
        ("a.yaml", 'kind = "gear"\nteeth: [', "not valid YAML"),
        ("a.json", "[" * 50_000, "nests deeper"),
        ("a.toml", "a = " + "[" * 5000, "nests deeper"),
        ("a.toml", 'kind = "gear"\na = ' + "[" * 20 + "]" * 20, "nests deeper"),
        ("a.toml", 'kind = "gear"\na = [' + "1," * 6000 + "]", "5000 values"),
        ("a.toml", "#" * 300_000, "limit of 0.2 MB"),
    ],
    ids=range(10),
)
def test_files_that_are_unsound_or_beyond_the_limits(tmp_path, name, text, words):
    (tmp_path / name).write_text(text)
    with pytest.raises(DesignError, match=words):
        mechdraft.calculate(tmp_path / name)


@pytest.mark.parametrize("code_page", ["cp1251", "cp866", "cp437"])
def test_the_terminal_survives_a_code_page(tmp_path, code_page):
    (path := tmp_path / "мій варіант.toml").write_text(
        TEXTS["toml"].replace("force", 'language = "uk"\nforce'), "utf-16"
    )
    command = [sys.executable, "-m", "mechdraft", "calc", path]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": code_page})
    assert (done.returncode, done.stderr) == (0, b"") and b"checks pass" in done.stdout
