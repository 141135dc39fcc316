"""What a build is asked for, and the tasks that this comes to. Both of its processes work from the same request."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mechdraft.errors import DesignError
from mechdraft.kinds import KINDS, calculate
from mechdraft.language import Locale
from mechdraft.language.messages import joined, message
from mechdraft.params.reading.spelling import suggestion
from mechdraft.pipeline.cad import load_cad
from mechdraft.record.results import Calculation

if TYPE_CHECKING:
    from mechdraft.assemblies.documents.sheets import Documents
    from mechdraft.assemblies.product import Assembly, ExtraSheet, Product
    from mechdraft.drafting.sheets.sheet import Sheet
    from mechdraft.exporters.step import ProductLabel
    from mechdraft.parts.part import Part

FORMATS = ("step", "dxf", "pdf", "cam", "mesh", "report")
SCHEME = "kinematic-diagram"


@dataclass(frozen=True)
class BuildRequest:
    """Says which files a build is to make, of the whole product or of some `parts`, and where to stage them."""

    calculation: Calculation
    formats: frozenset[str]
    parts: tuple[str, ...]
    staging: Path

    def __getstate__(self) -> dict[str, Any]:
        """The other process calculates the design again, since sizes may hold functions, which do not travel."""
        return vars(self) | {"calculation": self.calculation.design}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, calculation=calculate(state["calculation"]))

    @property
    def cache_folder(self) -> Path:
        """Return the folder of the parts' cache, which both processes share."""
        return self.staging.with_name("cache")

    @property
    def whole(self) -> bool:
        """Tell whether the build is a complete one, which has a page and takes the place of earlier builds."""
        return not self.parts and self.formats >= {"step", "dxf", "pdf", "report"}

    def takes(self, part_id: str) -> bool:
        """Tell whether a part is among those that are asked for."""
        return not self.parts or part_id in self.parts

    @property
    def draws(self) -> bool:
        """Tell whether any sheets are asked for."""
        return bool(self.formats & {"dxf", "pdf"})


@dataclass
class TaskOutcome:
    """This is what one task hands back, perhaps from the other process."""

    sheets: list["Sheet"] = field(default_factory=list)
    scene: Any = None
    """The page's 3D model, from the task that makes the solids."""
    warnings: list[str] = field(default_factory=list)


class TaskRunner:
    """Lists a build's tasks and does them, in any order. The CAD libraries load when it is made."""

    def __init__(self, request: BuildRequest) -> None:
        load_cad()
        from mechdraft.parts.part_cache import PartCache

        self.request = request
        self.design = request.calculation.design
        self.product: Product = KINDS[self.design.kind].model(request.calculation.sizes)
        for part in self.product.drawn.parts:
            part.cache = PartCache(request.cache_folder, part.id)
        made = [part for part in self.product.drawn.parts if part.drawing]
        self.parts = [part for part in made if request.takes(part.id)]
        known = [part.id for part in made]
        if unknown := [id for id in request.parts if id not in known]:
            raise DesignError(joined("\n", (_no_such_part(id, known) for id in unknown)))
        self.assemblies = [] if request.parts else [a for a in self.product.drawn.assemblies() if a.drawing]

    @cached_property
    def documents(self) -> "Documents":
        """Return the maker of the product's sheets."""
        from mechdraft.assemblies.documents.sheets import Documents

        return Documents(self.product, self.design, failures=len(self.request.calculation.record.failures()))

    def tasks(self) -> Iterator[tuple[str, Callable[[], TaskOutcome]]]:
        """Yield each task with a name that is shown to the user.

        The long ones come first, so that the processes end together.
        """
        request = self.request
        if request.draws:
            yield from ((_sheet_task(item.id), partial(self._assembly_sheet, item)) for item in self.assemblies[:1])
        if request.formats & {"step", "mesh"} and not request.parts:
            yield message("solids"), self._solids
        if (
            request.draws and not request.parts
        ):  # the first process comes free first, and has the sections of the whole at hand
            yield from ((_sheet_task(item.id), partial(self._assembly_sheet, item)) for item in self.assemblies[1:])
            yield from ((_sheet_task(plan.id), partial(self._plan_sheet, plan)) for plan in self.product.plans)
        if "report" in request.formats and not request.parts:
            yield message("report"), self._report
        if request.draws:
            yield from ((_sheet_task(part.id), partial(self._part_sheet, part)) for part in self.parts)
            if self.product.scheme and not request.parts:
                yield _sheet_task(SCHEME), lambda: self.write_sheets(SCHEME, [self.documents.scheme_sheet()])
        if request.formats & {"step", "cam", "mesh"}:  # last, for the second process to do while the set is bound
            yield from ((message("files of {id}", id=part.id), partial(self._part_files, part)) for part in self.parts)

    def path(self, name: str) -> Path:
        """Return the staged path of a file, and make its folder."""
        path = self.request.staging / name
        path.parent.mkdir(exist_ok=True)
        return path

    def _report(self) -> TaskOutcome:
        from mechdraft.exporters.report import write_report

        write_report(self.request.calculation, self.request.staging)
        return TaskOutcome()

    def _label(self, item: "Part | Assembly") -> "ProductLabel":
        from mechdraft.exporters.step import ProductLabel

        say = self.design.locale.say
        made_of = getattr(item, "material", None)
        material = say(made_of.designation) if made_of and item.drawing else ""
        failures = self.documents.failures
        warning = Locale("en")("sheet.fails", count=failures) if failures else ""  # other letters are unreadable there
        return ProductLabel(self.documents.codes.get(item.id, ""), say(item.name), material, warning)

    def _solids(self) -> TaskOutcome:
        """Write all that needs every part's true body."""
        formats = self.request.formats
        posed = self.product.posed
        tolerance = self.design.output.mesh_tolerance
        outcome = TaskOutcome()
        for part in reversed(self.product.drawn.parts) if self.request.draws else ():
            part.mesh(true=False)  # the first sheet's process begins at the other end, and the two meet
        if "step" in formats and self.assemblies:
            from mechdraft.exporters.step import write_step

            for assembly in posed.assemblies():
                write_step(assembly, self.path(f"step/{assembly.id}.step"), self._label)
        if "mesh" in formats:
            from mechdraft.exporters.mesh import write_glb

            outcome.warnings = [warning for part in self.parts for warning in self._stl(part)]
            write_glb(posed, self.path("mesh/assembly.glb"), self.documents.title_of, tolerance)
        if self.request.whole:
            from mechdraft.exporters.page import scene_of

            outcome.scene = scene_of(
                self.product.shown, self.documents.title_of, tolerance, self.design.locale.on_screen
            )
        return outcome

    def _stl(self, part: "Part") -> list[str]:
        from mechdraft.exporters.mesh import write_stl

        name = f"mesh/{part.id}.stl"
        watertight = write_stl(part, self.path(name), self.design.output.mesh_tolerance)
        return [] if watertight else [message("{name} is not watertight", name=name)]

    def _part_sheet(self, part: "Part") -> TaskOutcome:
        return self.write_sheets(part.id, [self.documents.part_sheet(part)])

    def _part_files(self, part: "Part") -> TaskOutcome:
        formats = self.request.formats
        outcome = TaskOutcome()
        if "step" in formats:
            from mechdraft.drafting.sheets.layout import letters_of
            from mechdraft.exporters.step import write_step

            drawing = self.documents.drawing_of(part)
            letters = letters_of(drawing, self.design.locale)
            write_step(part, self.path(f"step/{part.id}.step"), self._label, drawing.features, letters)
        if "cam" in formats:
            from mechdraft.exporters.cam import write_cam

            write_cam(part, self.request.staging / "cam")
        if "mesh" in formats and self.request.parts:
            outcome.warnings += self._stl(part)
        return outcome

    def _assembly_sheet(self, assembly: "Assembly") -> TaskOutcome:
        return self.write_sheets(assembly.id, [self.documents.assembly_sheet(assembly)])

    def _plan_sheet(self, plan: "ExtraSheet") -> TaskOutcome:
        return self.write_sheets(plan.id, [self.documents.plan_sheet(plan)])

    def write_sheets(self, id: str, sheets: list["Sheet"]) -> TaskOutcome:
        """Write one PDF for the document, and a DXF for each of its sheets."""
        if "pdf" in self.request.formats:
            from mechdraft.exporters.pdf import write_pdf

            write_pdf(sheets, self.path(f"drawings/{id}.pdf"), f"{sheets[0].stamp.designation} {sheets[0].stamp.name}")
        if "dxf" in self.request.formats:
            from mechdraft.exporters.dxf import write_dxf

            for sheet in sheets:
                path = self.path(f"drawings/{sheet_id(id, sheet)}.dxf")
                write_dxf(sheet, path, self.design.locale, self.design.output.exploded, self.design.output.dxf_font)
        return TaskOutcome(sheets)


def sheet_id(document: str, sheet: "Sheet") -> str:
    """Return the file stem of a sheet: its document's id, with a number from the second sheet on."""
    return document if sheet.stamp.number == 1 else f"{document}-{sheet.stamp.number}"


def _sheet_task(id: str) -> str:
    return message("sheet {id}", id=id)


def _no_such_part(id: str, known: list[str]) -> str:
    hint = suggestion(str(id), known) or message("; the parts are {names}", names=", ".join(known))
    return message("--part: there is no made part {id!r}{hint}", id=id, hint=hint)
