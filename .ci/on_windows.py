"""A student's afternoon, through the command line, in a folder with a Cyrillic name: python .ci/on_windows.py

It is meant for Windows, where mechdraft must be installed. `.ci/wine` runs it under Wine.
"""

import _thread
import http.client
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

import openpyxl

import mechdraft

DESIGN = 'kind = "point-machine"\nvariant = "74"\nlanguage = "uk"\ntitle.author = "Іваненко П. С."\n'
GEAR = 'kind = "gear"\nmodule = 3\nteeth = 40\nwidth = 30\nbore = 30\nlanguage = "uk"\n'
TABLE = "ПІБ;module\nҐалаґан Є. Ї.;2,5\nЩербак І. О.;4\n"


def command(folder: Path, *arguments: str, status: int = 0, code_page: str = "cp1251") -> str:
    """Run mechdraft with its output in a Windows code page, and return all that it prints."""
    done = subprocess.run(
        [sys.executable, "-m", "mechdraft", *arguments],
        cwd=folder,
        env=os.environ | {"PYTHONIOENCODING": code_page},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=600,
    )
    output = done.stdout.decode(code_page)
    assert done.returncode == status and "Traceback" not in output, output
    return output


def whole_build(folder: Path) -> None:
    """The design is saved as Windows-1251, and every file that the results list is there."""
    (folder / "стрілка.toml").write_text(DESIGN, encoding="cp1251")
    assert "Усі перевірки" in command(folder, "build", "стрілка.toml")
    output = folder / "out" / "стрілка"
    results = json.loads((output / "results.json").read_text(encoding="utf-8"))
    assert {"index.html", "report.docx", "report.pdf", "drawings.pdf", "bom.xlsx"} <= set(results["files"])
    assert all((output / name).stat().st_size for name in results["files"])
    assert not any(sheet["faults"] for sheet in results["sheets"]) and not list(output.glob(".building-*"))


def bad_input(folder: Path) -> None:
    """It is told in Ukrainian; or in English, where the code page has no Cyrillic."""
    arguments = "calc", "стрілка.toml", "--set", "stroke=5"
    assert "помилка: stroke: має бути" in command(folder, *arguments, status=2)
    assert "error: stroke: must be" in command(folder, *arguments, status=2, code_page="cp1252")


def build_with_an_open_pdf(folder: Path) -> None:
    """On Windows a file that Python has open cannot be moved, as one in a viewer cannot."""
    (folder / "колесо.toml").write_text(GEAR, encoding="utf-8-sig")
    arguments = "build", "колесо.toml", "--only", "pdf"
    command(folder, *arguments)
    output = folder / "out" / "колесо"
    with (output / "drawings.pdf").open("rb") as viewer:
        assert "drawings.new.pdf" in command(folder, *arguments, "--set", "teeth=41", status=1)
        assert viewer.read() != (output / "drawings.new.pdf").read_bytes()


def batch(folder: Path) -> None:
    """The table is as a Ukrainian Excel saves it."""
    (folder / "група.csv").write_text(TABLE, encoding="cp1251")
    command(folder, "batch", "колесо.toml", "група.csv")
    rows = list(openpyxl.load_workbook(folder / "out" / "група" / "summary.xlsx").active.values)
    assert [row[2:5] for row in rows[1:]] == [("Ґалаґан Є. Ї.", 2.5, "виконано"), ("Щербак І. О.", 4, "виконано")]
    assert (folder / "out" / "група" / rows[1][1] / "index.html").is_file()


def interrupted_batch(folder: Path) -> None:
    """The signal comes from a thread, as the console sends it, while the main thread waits for the rows."""
    (folder / "варіанти.csv").write_text("variant\n11\n22\n")
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(3, _thread.interrupt_main).start()
    try:
        mechdraft.batch(folder / "стрілка.toml", folder / "варіанти.csv", folder / "перервано")
    except KeyboardInterrupt:
        assert (folder / "перервано" / "summary.csv").read_text(encoding="utf-8").count("interrupted") == 2
    else:
        raise AssertionError("the batch ran to its end")


def page(folder: Path) -> None:
    """The server starts, and gives out the page and its viewer."""
    arguments = [sys.executable, "-m", "mechdraft", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(arguments, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])
            for path, word in (("/", b"mechdraft"), ("/viewer.js", b"createViewer")):
                connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
                connection.request("GET", path)
                assert word in connection.getresponse().read()
        finally:
            server.kill()


if __name__ == "__main__":
    print(f"Python {sys.version.split()[0]} on {sys.platform}", flush=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        (work := Path(name) / "Курсовий проєкт").mkdir()
        for step in (whole_build, bad_input, build_with_an_open_pdf, batch, interrupted_batch, page):
            began = time.monotonic()
            step(work)
            print(f"ok  {step.__name__.replace('_', ' ')}, {time.monotonic() - began:.0f} s", flush=True)
