"""A build from start to end: the tasks, then what needs all of them, then the delivery."""

import hashlib
import json
from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext, suppress
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mechdraft.errors import BuildError, DesignError, MechdraftError
from mechdraft.language.messages import message
from mechdraft.pipeline import cache_archive
from mechdraft.pipeline.delivery import deliver, files_in, writing
from mechdraft.pipeline.file_access import work_folder_in
from mechdraft.pipeline.second_process import do_tasks, one_thread, second_process
from mechdraft.pipeline.tasks import FORMATS, SCHEME, BuildRequest, TaskOutcome, TaskRunner, sheet_id
from mechdraft.pipeline.workers import seldom_collecting
from mechdraft.record.results import Calculation

if TYPE_CHECKING:
    from mechdraft.drafting.sheets.sheet import Sheet
    from mechdraft.parts.part import Part

Progress = Callable[[str, int, int], None]


def formats_of(only: Iterable[str] | None) -> frozenset[str]:
    """Return the formats that `--only` names, or all of them."""
    names = FORMATS if only is None else [only] if isinstance(only, str) else only
    formats = frozenset(name.strip().lower() for name in names)
    if not formats or formats - set(FORMATS):
        raise DesignError(
            message(
                "--only: choose from {names}; not {unknown!r}",
                names=", ".join(FORMATS),
                unknown=", ".join(sorted(formats - set(FORMATS))),
            )
        )
    return formats


def run_build(
    calculation: Calculation,
    folder: Path,
    only: Iterable[str] | None,
    part: str | Iterable[str] | None,
    progress: Progress,
    alone: bool = False,
) -> dict[str, Any]:
    """Build a design into a folder, and return what `results.json` holds, with its messages.

    The key "locked" is added if files were held by other programs. A build that is `alone` takes no second process.
    """
    formats = formats_of(only)
    with writing(folder):
        made = [path for path in (folder, *folder.parents) if not path.exists()]
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with work_folder_in(folder) as work_folder:
                named = () if part is None else tuple(dict.fromkeys([part] if isinstance(part, str) else part))
                request = BuildRequest(calculation, formats, named, work_folder / "files")
                request.staging.mkdir()
                cache_archive.unpack(calculation.design, folder, request.cache_folder)
                results = _make(request, work_folder, progress, alone)
                fingerprint = hashlib.sha256(calculation.design.model_dump_json().encode()).hexdigest()[:16]
                delivery = deliver(request.staging, folder, work_folder, fingerprint, request.whole)
                results["warnings"] += delivery.notices
                if delivery.locked:
                    results["locked"] = delivery.locked
                return results
        except (MechdraftError, OSError):
            raise
        except Exception as error:  # OCCT's own errors derive from nothing narrower
            cause = message("; mend the failed checks first") if calculation.record.failures() else ""
            raise BuildError(
                message(
                    "the models could not be made ({kind}: {error}){cause}",
                    kind=type(error).__name__,
                    error=error,
                    cause=cause,
                )
            ) from error
        finally:
            for path in made:
                with suppress(OSError):
                    path.rmdir()  # only if it is still empty


@seldom_collecting()
def _make(request: BuildRequest, work_folder: Path, progress: Progress, alone: bool) -> dict[str, Any]:
    progress(message("loading CadQuery"), 0, 1)
    with nullcontext() if alone else second_process(request, work_folder) as worker:
        runner = TaskRunner(request)
        with one_thread():
            outcomes = do_tasks(runner, work_folder, worker, progress, lambda name: not name.startswith("files "))
            documents = _documents(runner, outcomes)
            outcomes |= do_tasks(runner, work_folder, worker, progress, lambda name: name not in outcomes)
    progress(message("results"), len(outcomes), len(outcomes) + 1)
    results = request.calculation.as_json() | _contents(runner, documents)
    results["warnings"] += [warning for outcome in outcomes.values() for warning in outcome.warnings]
    with ThreadPoolExecutor(1) as pool:  # zlib leaves the interpreter free
        packing = pool.submit(cache_archive.pack, request.calculation.design, request.cache_folder, request.staging)
        if request.whole:
            from mechdraft.exporters.page import write_page

            sheets = {sheet_id(id, sheet): sheet for id, pages in documents.items() for sheet in pages}
            results["files"] = sorted([*results["files"], "index.html"])
            write_page(request.staging / "index.html", request.calculation, results, sheets, outcomes["solids"].scene)
        packing.result()
    (request.staging / "results.json").write_text(json.dumps(results, indent=1, ensure_ascii=False), encoding="utf-8")
    return results


def _documents(runner: TaskRunner, outcomes: dict[str, TaskOutcome]) -> dict[str, list["Sheet"]]:
    """Write the parts lists and the set of all sheets. Returns the sheets by document, in the order of the set."""
    from mechdraft.exporters.bom import write_bom
    from mechdraft.exporters.pdf import write_pdf

    request = runner.request
    sheet_maker = runner.documents
    locale = runner.design.locale
    drawn = {name.removeprefix("sheet "): outcome.sheets for name, outcome in outcomes.items() if outcome.sheets}
    papers = {id: sheets[0].paper for id, sheets in drawn.items()}
    order = [plan.id for plan in runner.product.plans]
    for assembly in runner.assemblies:
        order += [assembly.id, f"{assembly.id}-specification"]
        if request.draws and not locale.iso:
            drawn[order[-1]] = runner.write_sheets(order[-1], sheet_maker.specification(assembly, papers)).sheets
    order += [SCHEME, *runner.product.leading, *sorted(sheet_maker.codes, key=sheet_maker.codes.__getitem__)]
    documents = {id: drawn[id] for id in order if id in drawn}
    if runner.assemblies:
        write_bom(
            ((sheet_maker.codes[a.id], sheet_maker.entries(a)) for a in runner.assemblies),
            runner.path("bom.csv"),
            locale,
        )
    if "pdf" in request.formats and not request.parts:
        sheets = (sheet for pages in documents.values() for sheet in pages)
        write_pdf(sheets, runner.path("drawings.pdf"), sheet_maker.title_of(runner.product.drawn))
    return documents


def _contents(runner: TaskRunner, documents: dict[str, list["Sheet"]]) -> dict[str, Any]:
    """Return the keys of `results.json` that a build adds to the calculation's."""
    from mechdraft.assemblies.documents.instructions import instructions

    root = runner.product.drawn
    codes = runner.documents.codes
    locale = runner.design.locale
    files = files_in(runner.request.staging)

    def paths(id: str) -> dict[str, str | None]:
        names = {"step": f"step/{id}.step", "drawing": f"drawings/{id}.dxf", "pdf": f"drawings/{id}.pdf"}
        names |= {"cam": f"cam/{id}.dxf", "mesh": f"mesh/{id}.{'glb' if id == root.id else 'stl'}"}
        return {key: name if name in files else None for key, name in names.items()}

    counts = Counter(item.part for item in root.placed() if item.part.listed and runner.request.takes(item.part.id))

    def part_entry(part: "Part", quantity: int) -> dict[str, Any]:
        return {
            "id": part.id,
            "quantity": quantity,
            "made": bool(part.drawing),
            "mass": float(f"{part.mass:.5g}"),
            **paths(part.id),
            "name": locale.say(part.name),
            "designation": codes.get(part.id),
            "material": locale.say(part.material.designation) if part.drawing else None,
        }

    titles = {assembly.id: runner.documents.title_of(assembly) for assembly in runner.assemblies}
    whole = None
    if runner.assemblies:
        order = [asdict(each) | {"title": titles[each.assembly]} for each in instructions(root, locale)]
        whole = paths(root.id) | {"mass": round(root.mass, 3), "order": order}
        whole["sub_assemblies"] = [
            {"id": each.id, "name": locale.say(each.name), "designation": codes.get(each.id)}
            | {key: name for key, name in paths(each.id).items() if key in ("step", "drawing", "pdf")}
            | {"mass": round(each.mass, 3)}
            for each in root.assemblies()
            if each is not root
        ]
    return {
        "parts": [part_entry(part, quantity) for part, quantity in counts.items()],
        "assembly": whole,
        "sheets": [
            {"id": sheet_id(id, sheet), "paper": sheet.paper, "scale": sheet.scale, "faults": sheet.faults}
            for id, pages in documents.items()
            for sheet in pages
        ],
        "files": sorted([*files, "results.json"]),
    }
