"""Tries an assembly's order: that each item can travel its way in, and that nothing can slide off at the end.

Both functions return their faults as sentences, so a test asserts that the list is empty.
"""

from collections import Counter
from functools import lru_cache

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from mechdraft.assemblies.order import Unit, members
from mechdraft.assemblies.product import Placed
from tests.aids.joints import has_free_seat, pressed, screwed
from tests.aids.travel import TOUCH, Space, in_mesh, unit_vector

PLAY = 3.0
"""A part that can move farther than this, in mm, is not held by the neighbour that it then strikes."""
ELASTIC = ("steel-65g", "rubber", "felt")
AXES = [unit_vector(axis) for axis in np.eye(3)]
UP = AXES[2]
DOWN = unit_vector((0, 0, -1))


@lru_cache(maxsize=1)
def _space(assembly):
    space = Space(assembly.placed())
    return space, {item: index for index, item in enumerate(space.items)}


def _placed(item):
    if isinstance(item, Placed):
        return [item]
    children = members(item.order) if isinstance(item, Unit) else item.children
    return [each for child in children for each in _placed(child)]


def _orders(order):
    """This order, and those of its units and sub-assemblies at any depth."""
    yield order
    for step in order:
        for item in step.items:
            if not isinstance(item, Placed):
                yield from _orders(item.order)


def _name(item):
    return item.part.id if isinstance(item, Placed) else item.id


def _fitted_in(assembly):
    """Its children; and in place of a sub-assembly that has no order, that one's."""
    for child in assembly.children:
        yield from (child,) if isinstance(child, Placed) or child.order else _fitted_in(child)


def _miscounted(assembly):
    for each in (each for each in assembly.assemblies() if each.order or each is assembly):
        counts, children = Counter(members(each.order)), dict.fromkeys(_fitted_in(each))
        for child in dict.fromkeys([*children, *counts]):
            if child not in children:
                yield f"{_name(child)} is in a step but not in {each.id}"
            elif counts[child] != 1:
                yield f"{_name(child)} is in {counts[child]} steps of {each.id}"


def _struck_on_way(space, mover, obstacles, way):
    """The way is followed backwards, from the part's place to afar."""
    start, found = np.zeros(3), []
    for number, move in reversed(list(enumerate(np.array(way, float)))):
        found += space.struck(mover, obstacles, unit_vector(-move), np.linalg.norm(move) if number else np.inf, start)
        start = start - move
    return found


def _seats_of(space, index, others):
    """The parts that an elastic one lies against in its place, over which it is bent or stretched."""
    ways = [unit_vector(sign * np.array(axis)) for axis in AXES for sign in (1, -1)]
    return {other for way in ways for other in space.struck(index, others, way, reach=0.5)}


def blocked_ways(assembly):
    """The faults of an order: a part in no step or in two, and an item that strikes what is already in place."""
    if faults := list(_miscounted(assembly)):
        return faults
    space, indices = _space(assembly)
    for order in _orders(assembly.order):
        present = []
        for step in order:
            for item in step.items:
                movers = [indices[each] for each in _placed(item)]
                is_fitted = present and step.hold != "supplied"
                if is_fitted and not step.way:
                    faults.append(f"{space.items[movers[0]].part.id} has no way in")
                for mover in movers if is_fitted else ():
                    part, obstacles = space.items[mover].part, present
                    if step.hold == "sprung" and part.material.name in ELASTIC:
                        obstacles = sorted(set(present) - _seats_of(space, mover, present))
                    struck = _struck_on_way(space, mover, obstacles, step.way)
                    faults += [f"{part.id} strikes {space.items[other].part.id} on its way in" for other in struck]
                present += movers
    return list(dict.fromkeys(faults))


def _has_soles(item):
    faces = (face for face in item.part.outline.moved(item.location).Faces() if face.geomType() == "PLANE")
    return any(abs(face.Center().z) < TOUCH and face.normalAt().z < -0.999 for face in faces)


class _Holds:
    """The stated holds that are really there, as ties between parts. The last index is the outside world."""

    def __init__(self, assembly):
        self.space, self.indices = _space(assembly)
        self.items = self.space.items
        self.world = len(self.items)
        self.everything = list(range(self.world))
        self.faults, self.rigid, self.screws, self.directed = [], [], [], []
        self.bench_mates = {}
        for order in _orders(assembly.order):
            together = [self.indices[item] for step in order for item in step.items if isinstance(item, Placed)]
            self.bench_mates |= dict.fromkeys(together, frozenset(together))
        steps = [step for order in _orders(assembly.order) for step in order if step.hold not in ("form", "sprung")]
        for step in sorted(steps, key=lambda step: step.hold != "thread"):  # a clamp needs the screws
            for item in step.items:
                own = [self.indices[each] for each in _placed(item)]
                found = [getattr(self, f"_{step.hold}")(index, self._near(index, own)) for index in own]
                if not any(found) and "washer" not in self.items[own[0]].part.id:
                    self.faults.append(f"{self.items[own[0]].part.id} is said to be held by {step.hold}, but is not")

    def _near(self, index, own):
        boxes = self.space.boxes(UP)
        near = ((boxes[:, 0] < boxes[index, 1] + TOUCH) & (boxes[:, 1] > boxes[index, 0] - TOUCH)).all(axis=1)
        return [int(other) for other in np.flatnonzero(near) if other not in own]

    def _thread(self, index, near):
        hosts = [other for other in near if screwed(self.items[index], self.items[other])]
        self.rigid += [(index, host) for host in hosts]
        self.screws += [(index, host) for host in hosts]
        return hosts

    def _press(self, index, near):
        """A dowel is held in one of the parts that it joins, and does not keep them together."""
        hosts = [other for other in near if pressed(self.items[index], self.items[other])]
        self.rigid += [(index, host) for host in (hosts[:1] if self.items[index].part.fastener else hosts)]
        return hosts

    def _clamp(self, index, near):
        """A screw passes the part, which has no play along it, or draws it to a seat. Friction holds it across that."""
        for screw in (screw for screw, host in self.screws if host == index):
            axis = self.items[screw].direction((0, 0, 1))
            if seats := self.space.struck(index, sorted(set(near) - {screw}), unit_vector(axis), reach=3 * TOUCH):
                self.rigid += [(index, seat) for seat in seats if not self.items[seat].part.fastener]
                return True
        for pair in self.screws:
            for screw, host in (pair, pair[::-1]):
                if screw in near and self.items[screw].part.fastener:
                    axis = self.items[screw].direction((0, 0, 1))
                    ways = [unit_vector(sign * np.array(axis)) for sign in (1, -1)]
                    if all(self.space.struck(index, near, way, reach=3 * TOUCH) for way in ways):
                        across = [way for way in AXES if abs(np.dot(way, axis)) < 1e-6]
                        self.directed += [(way, *ends) for way in across for ends in ((index, host), (host, index))]
                        return True
        return False

    def _bond(self, index, near):
        """It lies against a part with which it is made up on the bench."""
        ways = [unit_vector(sign * np.array(axis)) for axis in AXES for sign in (1, -1)]
        touched = {other for way in ways for other in self.space.struck(index, near, way, reach=3 * TOUCH)}
        hosts = sorted(touched & self.bench_mates[index])
        self.rigid += [(index, host) for host in hosts]
        return hosts

    def _weight(self, index, near):
        seats = self.space.struck(index, near, DOWN, reach=3 * TOUCH)
        self.directed += [(UP, index, seat) for seat in seats]
        return seats

    def _floating(self, index, near):
        """It meets a stop within its own size, each way along its axis."""
        axis = np.array(self.items[index].direction((0, 0, 1)))
        size = np.ptp(self.space.boxes(UP)[index], axis=0).max()
        ways = [unit_vector(sign * axis) for sign in (1, -1)]
        stops = [self.space.struck(index, self.everything, way, reach=size) for way in ways]
        self.directed += [(way, index, stop) for way, own in zip(ways, stops, strict=True) for stop in own]
        return all(stops)

    def _mesh(self, index, near):
        mates = [other for other in near if in_mesh(self.items[index].part, self.items[other].part)]
        along = unit_vector(np.abs(self.items[index].direction((1, 0, 0))))
        self.directed += [(along, *ends) for mate in mates for ends in ((index, mate), (mate, index))]
        return mates

    def _floor(self, index, near):
        """No made part reaches lower; or it has soles at the floor's level, and hangs from them in a pit."""
        bottoms = self.space.boxes(UP)[:, 0, 2]
        lowest = min(bottom for bottom, item in zip(bottoms, self.items, strict=True) if item.part.drawing)
        if stands := bottoms[index] < lowest + TOUCH or _has_soles(self.items[index]):
            self.directed.append((UP, self.world, index))
        return stands

    def _grout(self, index, near):
        """It reaches below every made part."""
        bottoms = self.space.boxes(UP)[:, 0, 2]
        lowest = min(bottom for bottom, item in zip(bottoms, self.items, strict=True) if item.part.drawing)
        if sunk := bottoms[index] < lowest - PLAY:
            self.rigid.append((index, self.world))
        return sunk

    def _supplied(self, index, near):
        """It is in no parts list, and bears the name of a bought item that it touches."""
        part = self.items[index].part
        hosts = [other for other in near if not part.listed and self.items[other].part.name == part.name]
        self.rigid += [(index, host) for host in hosts]
        return hosts

    def _outside(self, index, near):
        if free := has_free_seat(self.items[index], [self.items[other] for other in near]):
            self.rigid.append((index, self.world))
        return free


def _slanting_and_free(assembly, holds):
    tied = {index for pair in holds.rigid for index in pair}
    for step in (step for order in _orders(assembly.order) for step in order if step.way):
        back = unit_vector(-np.array(step.way[-1]))
        for item in step.items if max(map(abs, back)) < 1 else ():
            own = [holds.indices[each] for each in _placed(item)]
            others = sorted(set(holds.everything) - set(own))
            if not (tied & set(own) or any(holds.space.struck(index, others, back, PLAY) for index in own)):
                yield f"{holds.items[own[0]].part.id} can slide back along its way"


def sliding_parts(assembly):
    """The faults of a finished assembly: a stated hold that is not there, and parts or groups that can slide off.

    Along each axis, a part drags along those that it strikes within the play and those to which it is tied. Nothing
    can slide off if every part, in the end, drags all the others. An item that came in at a slant is also tried
    backwards along its own way.
    """
    holds = _Holds(assembly)
    space, faults = holds.space, holds.faults + list(_slanting_and_free(assembly, holds))
    for way in AXES:
        drags = np.zeros((holds.world + 1, holds.world + 1), bool)
        for a, b in holds.rigid:
            drags[a, b] = drags[b, a] = True
        for along, a, b in holds.directed:
            drags[a, b] |= np.dot(along, way) > 1e-6
            drags[b, a] |= np.dot(along, way) < -1e-6
        for index in holds.everything:
            if index % 16 == 0:  # parts that already drag each other need not be tried
                groups = connected_components(csr_array(drags), connection="strong")[1]
            others = np.flatnonzero(groups[:-1] != groups[index])
            drags[index, space.struck(index, others, way, PLAY + 2 * TOUCH)] = True
        groups = connected_components(csr_array(drags), connection="strong")[1][:-1]
        for group, _ in Counter(groups).most_common()[1:]:
            names = dict.fromkeys(holds.items[index].part.id for index in np.flatnonzero(groups == group))
            faults.append(f"{', '.join(names)} can slide along ({', '.join(f'{each:.2g}' for each in way)})")
    return list(dict.fromkeys(faults))
