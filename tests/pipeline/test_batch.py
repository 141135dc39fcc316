import csv
import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest

import mechdraft
from mechdraft import kinds
from mechdraft.params.reading.table import read_table
from mechdraft.pipeline import batch, workers
from tests.aids.designs import EXAMPLES, example, table

RACK = example("rack", helix_angle=0, teeth=12)


def summary(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_rows_variant_takes_the_place_of_the_designs_own_figures(tmp_path):
    (row,) = read_table(table(tmp_path, "variant\n74"), kinds.KINDS["point-machine"].params).rows
    design, plain = (
        batch._design(example("point-machine"), row),
        kinds.read_design({"kind": "point-machine", "variant": 74}),
    )
    assert (design.force, design.teeth) == (plain.force, plain.teeth) != (2180, example("point-machine").get("teeth"))


@pytest.mark.slow
def test_bad_rows_cost_themselves_alone_and_names_stay_inside(tmp_path):
    out, elsewhere = tmp_path / "out", tmp_path / "elsewhere"
    out.mkdir(), elsewhere.mkdir()
    (out / "link").symlink_to(elsewhere, True)
    (out / "summary.csv").write_text("mine")
    lines = "name,teeth\n../../up,12\n/UP,13\nCON,none\nlink,12\n=1+1,1,5\n"
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        rows = mechdraft.batch(RACK, table(tmp_path, lines), out, only=["dxf"], executor=pool)
    assert [(row.folder.name, row.verdict) for row in rows] == [
        ("up", "passed"),
        ("UP-2", "passed"),
        ("CON_", "bad input"),
        ("link", "bad input"),
        ("1_1", "bad input"),
    ]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["elsewhere", "out", "table.csv"] and not any(
        elsewhere.iterdir()
    )
    assert "../../up" in (out / "up/drawings/rack.dxf").read_text(encoding="utf-8")
    lines = summary(out)
    assert (
        float(lines[1]["rack.length"]) == pytest.approx(13 * 3 * 3.14159265) and "teeth: 'none'" in lines[2]["message"]
    )
    assert lines[4]["title.author"] == "'=1+1" and (out / "summary.kept-1.csv").read_text() == "mine"


def unreliable(order):
    if order.design.teeth == 13:
        os._exit(9)
    time.sleep(60 * (order.design.teeth == 14))
    yield batch.Verdict("passed", "", {})


@pytest.mark.slow
def test_a_crash_and_a_hang_are_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(batch, "build_row", unreliable)
    rows = mechdraft.batch(RACK, table(tmp_path, "teeth\n13\n14\n15"), tmp_path / "out", timeout=12)
    assert [(row.verdict, row.message) for row in rows] == [
        ("not built", "its process ended with status 9"),
        ("timed out", "it was stopped after 12 s"),
        ("passed", ""),
    ]


@pytest.mark.slow
@pytest.mark.parametrize("blow", [signal.SIGTERM, *([signal.SIGINT] * (os.name == "posix"))])
def test_a_batch_that_is_killed_is_resumed(tmp_path, blow):
    out, lines = tmp_path / "out", table(tmp_path, "teeth\n12\n13\n14")
    command = [
        sys.executable,
        "-m",
        "mechdraft",
        "batch",
        EXAMPLES / "rack.toml",
        lines,
        "-o",
        out,
        "--only",
        "step",
        "--jobs",
        "1",
    ]
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background would pass on that it ignores it
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        while not list(out.glob(f"{batch.WORKING}/row-3")) and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(blow)
        assert process.wait() and "Traceback" not in process.stderr.read()
    assert [path.name for path in out.glob("row-*")] == ["row-2"]
    first = (out / "row-2/step/rack.step").stat().st_mtime_ns
    rows = mechdraft.batch(EXAMPLES / "rack.toml", lines, out, only=["step"])
    assert [line["verdict"] for line in summary(out)] == ["passed"] * 3
    assert (out / "row-2/step/rack.step").stat().st_mtime_ns == first
    for row in rows:
        files = {path.relative_to(row.folder).as_posix() for path in row.folder.rglob("[!.]*") if path.is_file()}
        assert files == set(json.loads((row.folder / "results.json").read_text(encoding="utf-8"))["files"])
        assert (row.folder / "step/rack.step").read_text().endswith("END-ISO-10303-21;\n")
    assert not list(out.rglob(".building-*")) and not (out / batch.WORKING).exists()


@pytest.mark.slow
def test_a_row_is_built_again_when_it_changes_or_loses_a_file(tmp_path, monkeypatch):
    lines, out = table(tmp_path, "folder;teeth\na;12\nb;13\nc;14"), tmp_path / "out"
    mechdraft.batch(RACK, lines, out, only=["report"])
    (out / "a/report.pdf").unlink()
    again = []
    monkeypatch.setattr(
        batch, "supervise", lambda order: again.append(order.folder.name) or batch.Verdict("passed", "", {})
    )
    mechdraft.batch(RACK, table(tmp_path, "folder;teeth\na;12\nb;13\nc;15"), out, only=["report"])
    assert sorted(again) == ["a", "c"]


def test_a_full_disk_gives_a_plain_message(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("pathlib.Path.write_bytes", full)
    with pytest.raises(mechdraft.BuildError, match=r"cannot write .*No space left"):
        mechdraft.sweep(RACK, {"teeth": [12]}, tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_a_worker_that_has_ended_says_so_each_time():
    worker = workers.Worker(unreliable)
    worker.close()
    for _ in range(2):
        with pytest.raises(workers.WorkerLost):
            next(worker.ask(None))
