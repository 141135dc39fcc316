"""What the viewer is told of an assembly besides its meshes: its bodies, and the stages of putting it together."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any

from mechdraft.assemblies.documents.instructions import worded_steps
from mechdraft.assemblies.order import Step, Unit, members
from mechdraft.assemblies.product import Assembly, Placed
from mechdraft.language import Locale
from mechdraft.parts.geometry.mesh import matrix
from mechdraft.parts.part import Part


@dataclass(frozen=True)
class ViewerBody:
    """Instances of one part that are shown and hidden together.

    `places` are their matrices, column after column, by their indices in `Assembly.placed`.
    """

    part: Part
    is_cover: bool
    places: dict[int, list[float]]
    is_share: bool
    """Whether these come off with a cover, while others of the same part stay."""

    @property
    def id(self) -> str:
        """The part's id, with a mark for a share."""
        return f"{self.part.id}, of covers" if self.is_share else self.part.id

    def name(self, part_name: str, locale: Locale) -> str:
        """Return its name in the list of parts."""
        return locale("page.viewer.of_covers", name=part_name) if self.is_share else part_name


def matrices_of(assembly: Assembly) -> list[list[float]]:
    """Return the matrix of each placed part in turn, column after column."""
    return [matrix(item.location).T.ravel().round(6).tolist() for item in assembly.placed()]


def bodies_of(assembly: Assembly) -> list[ViewerBody]:
    """Return a body for each part; or two, where only some of its instances come off with a cover."""
    places: dict[tuple[Part, bool], dict[int, list[float]]] = defaultdict(dict)
    for index, (item, place) in enumerate(zip(assembly.placed(), matrices_of(assembly), strict=True)):
        places[item.part, item.encloses][index] = place
    return [
        ViewerBody(part, is_cover, own, is_share=is_cover and (part, False) in places)
        for (part, is_cover), own in places.items()
    ]


def stages_of(assembly: Assembly, locale: Locale) -> list[dict[str, Any]]:
    """Return the order of assembly as `exploded.js` takes it, with each unit made up before it goes in.

    A stage has its "text", its "way", its "groups" of instances that move as one, and the number of its "order".
    """
    indices = {item: index for index, item in enumerate(assembly.placed())}
    texts = {step: instruction.text for step, instruction in worded_steps(assembly, locale).items()}
    orders = count()

    def instances(item: Placed | Unit | Assembly) -> Iterator[int]:
        if isinstance(item, Unit):
            for member in members(item.order):
                yield from instances(member)
        else:
            yield from map(indices.__getitem__, item.placed() if isinstance(item, Assembly) else [item])

    def stages(order: tuple[Step, ...]) -> Iterator[dict[str, Any]]:
        number = next(orders)
        steps = [step for step in order if step in texts]
        for item in (item for step in steps for item in step.items if not isinstance(item, Placed)):
            yield from stages(item.order)
        for step in steps:
            groups = [list(instances(item)) for item in step.items]
            way = [[round(each, 3) for each in move] for move in step.way]
            yield {"text": texts[step], "way": way, "groups": groups, "order": number}

    return list(stages(assembly.order))
