import json
import os
import re
import subprocess
import sys
import tomllib
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

from mechdraft.cli import app
from mechdraft.kinds import KINDS
from tests.aids.designs import EXAMPLES

DESIGN = str(EXAMPLES / "point-machine.toml")


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


@pytest.mark.parametrize("kind", KINDS)
def test_a_new_design_passes(tmp_path, kind):
    (tmp_path / "new.toml").write_text(run("new", kind).stdout, encoding="utf-8")
    result = run("calc", tmp_path / "new.toml", "--json")
    assert result.exit_code == 0
    assert list(json.loads(result.stdout))[:4] == ["schema", "kind", "values", "checks"]


def test_calc_loads_no_cad_library():
    script = f"import sys, mechdraft.cli; mechdraft.calculate({DESIGN!r}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "mechdraft.calc.elements.gears.geometry" in loaded
    assert {"cadquery", "OCP", "ezdxf", "matplotlib", "numpy"}.isdisjoint(loaded)


def test_a_failed_check_exits_1_with_the_results():
    result = run("calc", DESIGN, "--set", "pin.shaft2.seat_diameter=14")
    assert result.exit_code == 1
    assert "FAIL  shaft2.equivalent_stress" in result.stdout and "15 passes" in result.stdout


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("forse=100", "forse: unknown field; did you mean force?"),
        ("force=2 mm", "force: the unit 'mm' does not fit; use N, kN, MN, kgf, tf"),
        ("stroke=-5", "stroke: must be at least 40 mm, not -5"),
        ("force=nan", "force: the number is not finite"),
        ("force=true", "force: True is not a number"),
        ("force=9000", "force, speed: they need"),
        ("teeth=[16,74]", "teeth: needs at least 7 values, not 2"),
        ("teeth=[16,74,14.5,62,17,58,10]", "teeth, value 3: must be a whole number"),
        ("teeth=[74,16,14,62,17,58,10]", "teeth: z2 / z1 is 0.216"),
        ("modules=[1.6,2,3,7]", "modules: 1.6 is no standard module; the nearest is 1.5"),
        ("variant=123", "variant: '123' is not two digits"),
        ("language=de", "language: must be 'en', 'uk' or 'ru', not 'de'"),
        ("title.autor=A", "title.autor: unknown field; did you mean author?"),
        ("author=A", "author: unknown field; did you mean title.author?"),
        ("title.group=A", "title.group: unknown field; the fields are designation, author"),
        ("shaft2.seat_diameter=15", "shaft2: unknown field; to keep a size, write pin.shaft2.seat_diameter"),
        ("pin.shaft2.torque=9", "pin.shaft2.torque: it follows from other sizes; those that can be pinned are"),
        ("kind=lathe", "kind: 'lathe' is unknown"),
        ("format=2", "format: must be at most 1"),
        ("pin.shaft2.seat=15", "pin.shaft2.seat: no such size can be pinned; did you mean shaft2.seat_diameter?"),
        (
            "pin.shaft2.journal_diameter=11",
            "pin.shaft2.journal_diameter: the tables hold no light series bearing with a bore of 11",
        ),
        ("pin.stage1.steels=wood", "pin.stage1.steels: must be one of improved"),
        ("force", "--set: 'force' is not NAME=VALUE"),
    ],
)
def test_bad_input_exits_2_names_the_field_and_writes_nothing(tmp_path, setting, message):
    result = run("build", DESIGN, "-o", tmp_path / "out", "--set", setting)
    assert result.exit_code == 2
    assert f"error: {message}" in result.stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("option", "value", "message"),
    [("--only", "stl", "--only: choose from"), ("--part", "whel-2", "did you mean wheel-2?")],
)
def test_a_bad_option_writes_nothing(tmp_path, option, value, message):
    result = run("build", DESIGN, "-o", tmp_path / "a" / "b", option, value)
    assert (result.exit_code, message in result.stderr, list(tmp_path.iterdir())) == (2, True, [])


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, "design.toml: "), (b"force = ", "not valid TOML"), (b"a = \x8f\xe0\xa8", "not in UTF-8 or Windows-1251")],
)
def test_an_unreadable_file_is_bad_input(tmp_path, content, message):
    if content:
        (tmp_path / "design.toml").write_bytes(content)
    result = run("calc", tmp_path / "design.toml")
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_a_missing_field_suggests_no_pin(tmp_path):
    (tmp_path / "a.toml").write_text('kind = "gear"\nteeth = 40\nwidth = 30\n')
    assert run("calc", tmp_path / "a.toml").stderr == "error: module: is required\n"


@pytest.mark.parametrize(
    ("name", "setting", "answer"),
    [
        ("gear", "pressure_angle=25", "standard basic rack: 20 degrees"),
        ("gear-pair", "power=4", "9549 times the power"),
        ("reducer", "worm=true", "only cylindrical gears"),
        ("rack", "colour=red", "`mechdraft new rack` lists the fields"),
    ],
)
def test_a_fair_wish_is_told_what_is_made(name, setting, answer):
    assert answer in run("calc", EXAMPLES / f"{name}.toml", "--set", setting).stderr


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ('kind = "gear"\nlanguage = "uk"\nteeth = 40\nwidth = 30\n', "помилка: module: обов’язкове поле"),
        ('# language = "uk"\nLanguage = "Русский"\nteeth = [1\n', "TOML: список не закрыт (в конце файла)"),
        ('{"kind": "gear", "language": "ru" "teeth": 4}', "JSON: нужна запятая (строка 1, позиция 35)"),
    ],
)
def test_errors_come_in_the_language_of_a_design_that_cannot_be_read(tmp_path, content, line):
    (tmp_path / "design").write_text(content, encoding="utf-8")
    assert line in run("calc", tmp_path / "design").stderr


def test_a_code_page_without_cyrillic_gets_english():
    command = [sys.executable, "-m", "mechdraft", "calc", DESIGN, "--set", "language=uk", "--set", "stroke=5"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert done.stderr.startswith(b"error: stroke: must be at least 40 mm")


def test_calc_is_short_on_a_terminal_and_whole_in_a_pipe(monkeypatch, capsys):
    arguments = ["calc", str(EXAMPLES / "reducer.toml"), "--set", "language=uk"]
    piped = run(*arguments).stdout
    assert re.search(r"\nAll \d+ checks pass", piped) and piped.count("\n") > 400
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    app(arguments, standalone_mode=False)
    short = capsys.readouterr().out
    assert short.count("\n") < 50
    assert all(words in short for words in ("stage2.centre_distance", "Підшипник", "Найменший запас", "--all"))
    app([*arguments, "--all"], standalone_mode=False)
    assert capsys.readouterr().out.count("\n") == piped.count("\n")


def test_the_version_is_that_of_the_project():
    project = tomllib.loads((EXAMPLES.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert run("--version").stdout == f"mechdraft {project['version']}\n"


def test_the_listed_parts_can_be_built_several_at_once(tmp_path):
    made, bought = run("parts", DESIGN).stdout.split("Bought items:")
    assert all(f"  {id} " in made for id in ("stop", "wheel-2", "wheel-4")) and "Bolt" in bought
    run("build", DESIGN, "-o", tmp_path, "--only", "cam", "--part", "stop, wheel-2", "--part", "wheel-4")
    results = json.loads((tmp_path / "results.json").read_text(encoding="utf-8"))
    assert {part["id"] for part in results["parts"]} == {"stop", "wheel-2", "wheel-4"}


def test_windows_is_told_of_its_runtime_when_cadquery_does_not_load(tmp_path, monkeypatch):
    def fail(_):
        raise ImportError("DLL load failed while importing OCP")

    monkeypatch.setattr("mechdraft.pipeline.cad.import_module", fail)
    monkeypatch.setattr("mechdraft.pipeline.cad.sys", SimpleNamespace(platform="win32", modules={}))
    result = run("parts", DESIGN)
    assert result.exit_code == 1 and "Visual C++" in result.stderr and "apt-get" not in result.stderr
