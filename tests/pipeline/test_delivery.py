import json
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest

import mechdraft
from mechdraft.pipeline import file_access, second_process
from mechdraft.pipeline.delivery import MANIFEST, deliver
from mechdraft.pipeline.workers import Worker
from tests.aids.designs import example


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def hand_over(tmp_path):
    def hand_over(files, whole=True, design="a"):
        desk = tmp_path / f"desk-{len(list(tmp_path.iterdir()))}"
        for name, text in files.items():
            (desk / "files" / name).parent.mkdir(parents=True, exist_ok=True)
            (desk / "files" / name).write_text(text)
        (tmp_path / "out").mkdir(exist_ok=True)
        return deliver(desk / "files", tmp_path / "out", desk, design, whole).notices

    return hand_over


def test_a_whole_build_removes_only_its_own_stale_files(tmp_path, hand_over):
    hand_over({"step/old.step": "1", "step/edited.step": "1", "report.docx": "1"})
    for name in ("step/mine.step", "step/edited.step", "report.docx"):
        (tmp_path / "out" / name).write_text("mine")
    notices = hand_over({"report.docx": "2"})
    left = contents(tmp_path / "out")
    del left[MANIFEST]
    assert left == {
        "step/mine.step": b"mine",
        "step/edited.step": b"mine",
        "report.kept-1.docx": b"mine",
        "report.docx": b"2",
    }
    assert "report.kept-1.docx" in notices[0]


def test_a_partial_build_removes_nothing_and_warns_of_another_design(tmp_path, hand_over):
    hand_over({"a": "1", "b": "1"})
    assert hand_over({"a": "1"}, whole=False) == []
    assert "another design" in hand_over({"a": "2"}, whole=False, design="b")[0]
    assert (tmp_path / "out" / "b").read_text() == "1"


def test_a_manifest_cannot_reach_outside_its_folder(tmp_path, hand_over):
    hand_over({"a": "1"})
    (tmp_path / "outside").write_text("1")
    manifest = tmp_path / "out" / MANIFEST
    manifest.write_text(json.dumps({"../outside": json.loads(manifest.read_text())["a"]}))
    hand_over({"b": "2"})
    assert (tmp_path / "outside").read_text() == "1"


@pytest.fixture
def hold(monkeypatch):
    """As on Windows, a held file cannot be moved. It is let go after so many tries."""
    held, rename = {}, Path.rename

    def guarded(source, target):
        for name, tries in held.items():
            if source.match(name) and tries > 0:
                held[name] -= 1
                raise PermissionError(13, "in use", str(source))
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", guarded)
    monkeypatch.setattr(file_access, "PAUSES", (0, 0, 0))
    return lambda name, tries=1000: held.update({name: tries})


def visible(folder):
    return {name: content for name, content in contents(folder).items() if name != MANIFEST}


def test_a_file_that_is_held_briefly_is_waited_for(tmp_path, hand_over, hold):
    hand_over({"a.pdf": "1"})
    hold("out/a.pdf", tries=3)
    assert hand_over({"a.pdf": "2"}) == []
    assert visible(tmp_path / "out") == {"a.pdf": b"2"}


def test_a_locked_file_is_named_and_the_work_is_kept(tmp_path, hand_over, hold):
    hand_over({"a.pdf": "1", "b.pdf": "1", "old.pdf": "1", "same.pdf": "1"})
    for name in ("b.pdf", "old.pdf", "same.pdf"):
        hold(f"out/{name}")
    for text in "23":
        removal, replacement = hand_over({"a.pdf": text, "b.pdf": text, "same.pdf": "1"})
    assert "old.pdf is out of date" in removal and "b.pdf is open" in replacement and "b.new.pdf" in replacement
    left = {"a.pdf": b"3", "b.pdf": b"1", "b.new.pdf": b"3", "old.pdf": b"1", "same.pdf": b"1"}
    assert visible(tmp_path / "out") == left
    for name in ("b.pdf", "old.pdf"):
        hold(f"out/{name}", tries=0)
    assert hand_over({"b.pdf": "4", "same.pdf": "1"}) == []
    assert visible(tmp_path / "out") == {"b.pdf": b"4", "same.pdf": b"1"}


def test_a_file_that_cannot_even_be_read_disowns_no_other(tmp_path, hand_over, hold, monkeypatch):
    hand_over({"a.pdf": "1", "b.xlsx": "1"})
    open_file = Path.open

    def guarded(path, *arguments, **options):
        if path.match("out/b.xlsx"):
            raise PermissionError(13, "in use")
        return open_file(path, *arguments, **options)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", guarded)
        assert len(hand_over({"a.pdf": "2", "b.xlsx": "2"})) == 1
    assert visible(tmp_path / "out") == {"a.pdf": b"2", "b.xlsx": b"1", "b.new.xlsx": b"2"}


def test_a_new_file_that_a_scanner_holds_is_copied(tmp_path, hand_over, hold):
    hold("files/a.pdf")
    assert hand_over({"a.pdf": "1"}) == []
    assert visible(tmp_path / "out") == {"a.pdf": b"1"}


def test_a_build_with_a_locked_file_lists_it(tmp_path, hold):
    mechdraft.build(example("shaft"), tmp_path / "out", only=["step"])
    hold("out/step/shaft.step")
    results = mechdraft.build(example("shaft", language="uk"), tmp_path / "out", only=["step"])
    assert results.to_dict()["locked"] == ["step/shaft.step"]
    assert "відкритий в іншій програмі" in results.to_dict("uk")["warnings"][-1]
    assert (tmp_path / "out/step/shaft.new.step").is_file()


def test_a_full_disk_undoes_the_delivery(tmp_path, hand_over, monkeypatch):
    hand_over({"a": "1", "b": "1", "c": "1"})
    before, rename = contents(tmp_path / "out"), Path.rename

    def full(source, target):
        if source.match("files/b"):
            raise OSError(28, "No space left on device")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", full)
    with pytest.raises(OSError, match="No space"):
        hand_over({"a": "2", "b": "2"})
    assert contents(tmp_path / "out") == before


def test_files_are_staged_with_the_rights_of_any_new_folder(tmp_path):
    (tmp_path / "plain").mkdir()
    with file_access.work_folder_in(tmp_path) as folder:
        assert folder.stat().st_mode == (tmp_path / "plain").stat().st_mode
    assert not folder.exists()


@pytest.mark.slow
@pytest.mark.parametrize("error", [OSError(28, "No space left on device"), RuntimeError("kernel")])
def test_a_build_that_fails_half_way_leaves_the_previous_output_whole(tmp_path, monkeypatch, error):
    mechdraft.build(example("point-machine"), tmp_path, part="stop")
    before = contents(tmp_path)
    assert {"step/stop.step", "drawings/stop.dxf", "drawings/stop.pdf", "results.json"} <= set(before)

    def fail(*_):
        raise error

    monkeypatch.setattr("mechdraft.exporters.dxf.write_dxf", fail)
    with pytest.raises(mechdraft.BuildError, match=r"No space|kernel"):
        mechdraft.build(example("point-machine", language="uk"), tmp_path, part="stop")
    assert contents(tmp_path) == before


@pytest.mark.parametrize("failing", [sys.exit, time.sleep])
def test_tasks_that_the_helper_claims_and_never_finishes_are_done_anyway(tmp_path, monkeypatch, failing):
    monkeypatch.setattr(second_process, "WAIT_LIMIT", 2)
    (tmp_path / "1.claim").touch()
    workshop = SimpleNamespace(tasks=lambda: [("a", lambda: "A"), ("b", lambda: "B")])
    worker = Worker(failing)
    worker.send(60)
    assert second_process.do_tasks(workshop, tmp_path, worker, lambda *_: None) == {"a": "A", "b": "B"}
    assert not worker.alive
    worker.close()


@pytest.mark.slow
def test_a_new_title_builds_no_solid_and_gives_the_files_of_a_fresh_build(tmp_path, monkeypatch):
    def forbidden(*_):
        raise AssertionError("a solid was built")

    monkeypatch.setattr("mechdraft.pipeline.second_process.cores", lambda: 1)
    design, title, only = example("belt-drive"), {"title.designation": "НОВ.000"}, ["step", "dxf", "cam", "mesh"]
    mechdraft.build(design, tmp_path / "again", only=only)
    mechdraft.build(design, tmp_path / "fresh", overrides=title, only=only)
    monkeypatch.setattr("mechdraft.parts.geometry.solids.wire", forbidden)
    monkeypatch.setattr("mechdraft.drafting.views.projection.BRepAlgoAPI_Cut", forbidden)
    mechdraft.build(design, tmp_path / "again", overrides=title, only=only)
    for name in ("step", "drawings", "cam", "mesh"):
        assert contents(tmp_path / "again" / name) == contents(tmp_path / "fresh" / name) != {}
    with pytest.raises(mechdraft.BuildError, match="a solid was built"):
        mechdraft.build(design, tmp_path / "again", overrides={"power": 4}, only=only)


def test_damaged_solids_are_built_again(tmp_path):
    first = mechdraft.build(example("shaft"), tmp_path, only=["step"]).to_dict()
    (tmp_path / ".mechdraft-solids.zip").write_bytes(b"PK and no more")
    assert mechdraft.build(example("shaft"), tmp_path, only=["step"]).to_dict() == first
