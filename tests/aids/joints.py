"""Whether two placed parts are really joined by a thread or a press fit, by their solids and their drawings."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

from mechdraft.drafting.features import Callout, Diameter, Length, Thread
from mechdraft.parts.geometry.mesh import matrix
from mechdraft.standards.fits import deviations

ENOUGH_THREAD = 4.5
"""A thread holds if it is engaged for so many mm, or for half its diameter."""
TIGHT_KEYWAYS = ("N9", "P9")


@dataclass(frozen=True)
class Seat:
    """A cylinder between two points, with its tolerance class if the drawing gives one."""

    start: np.ndarray
    end: np.ndarray
    diameter: float
    fit: str = ""

    def shared_length(self, other):
        """How far the two run together on one axis and one diameter."""
        if abs(self.diameter - other.diameter) > 1e-3:
            return 0
        length = np.linalg.norm(self.end - self.start)
        axis, ends = (self.end - self.start) / length, np.array([other.start, other.end]) - self.start
        along = ends @ axis
        if abs(ends - along[:, None] * axis).max() > 0.01:
            return 0
        return min(along.max(), length) - max(along.min(), 0)


def _seat(start, end, diameter, fit=""):
    return Seat(np.array(start, float), np.array(end, float), diameter, fit)


@lru_cache(maxsize=500)
def _cylinders(part):
    found = []
    for face in part.outline.Faces():
        if face.geomType() == "CYLINDER":
            surface = BRepAdaptor_Surface(face.wrapped)
            cylinder = surface.Cylinder()
            origin, axis = np.array(cylinder.Location().Coord()), np.array(cylinder.Axis().Direction().Coord())
            ends = (origin + at * axis for at in (surface.FirstVParameter(), surface.LastVParameter()))
            found.append(_seat(*ends, 2 * cylinder.Radius()))
    return found


def _features(part, kind):
    return [feature for feature in (part.drawing.features if part.drawing else ()) if isinstance(feature, kind)]


@lru_cache(maxsize=500)
def _threads(part):
    """Those that its drawing shows or calls out. A bought fastener's are its cylinders."""
    found = [
        _seat(line.start, line.end, line.diameter)
        for line in part.conventions
        if isinstance(line, Thread) and not line.splined
    ]
    for callout in _features(part, Callout):
        if getattr(callout.text, "key", "") in ("size.end_hole", "size.fine_end_hole"):
            diameter = dict(callout.text.arguments)["d"]
            found += [
                seat
                for seat in _cylinders(part)
                if abs(seat.diameter - diameter) < 1e-3
                and min(np.linalg.norm(end - callout.at) for end in (seat.start, seat.end)) < 0.01
            ]
    return found + (_cylinders(part) if part.fastener and not part.drawing else [])


@lru_cache(maxsize=500)
def _fitted(part):
    """Its cylinders that have a tolerance class. A size with a count stands for all those of its diameter, and
    a bore's for all those in line with it.
    """
    found = []
    for size in _features(part, Diameter):
        drawn = _seat(size.surface.start, size.surface.end, size.surface.diameter)
        for seat in _cylinders(part) if size.fit else ():
            shared = seat.shared_length(drawn)  # it is negative for one that lies further along the same axis
            like = abs(seat.diameter - drawn.diameter) < 1e-3
            if like and (size.count > 1 or shared > 0 or (shared < 0 and size.surface.internal)):
                found.append(replace(seat, fit=size.fit))
    return found


def _meeting(a, seats_of_a, b, seats_of_b):
    """Each two seats of two placed parts that run together, with the length that they share."""
    move = np.linalg.inv(matrix(a.location)) @ matrix(b.location)
    diameters = {round(seat.diameter, 2) for seat in seats_of_a}
    for other in seats_of_b:
        if round(other.diameter, 2) in diameters:
            start, end = (move[:3, :3] @ point + move[:3, 3] for point in (other.start, other.end))
            other = replace(other, start=start, end=end)
            yield from ((own, other, length) for own in seats_of_a if (length := own.shared_length(other)) > 0)


def screwed(item, host):
    """Whether an item is in a thread of its host, or on one."""
    own = _threads(item.part) if item.part.drawing else _cylinders(item.part)
    return any(
        length >= min(ENOUGH_THREAD, seat.diameter / 2) - 1e-6
        for seat, _, length in _meeting(item, own, host, _threads(host.part))
    )


def _interferes(diameter, fits):
    """Whether the smallest shaft is no smaller than the largest bore, give or take two micrometres."""
    bores, shafts = [fit for fit in fits if fit[0].isupper()], [fit for fit in fits if fit[0].islower()]
    return bool(bores and shafts) and deviations(diameter, shafts[0])[1] >= deviations(diameter, bores[0])[0] - 0.002


def _grips(bought, seat):
    """Whether a made part's seat grips a bought item."""
    if bought.hatched_solids:  # a rolling bearing, whose bore is never over its nominal size
        return seat.fit.islower() and deviations(seat.diameter, seat.fit)[1] >= 0
    if bought.id.startswith(("dowel", "lip-seal")):  # these are made oversize for a bore of the basic class
        return seat.fit in ("H7", "H8")
    return _interferes(seat.diameter, ("H7", seat.fit))


def _keyed(key, host):
    """Whether a key's round ends lie in those of a keyway, which the drawing makes tight. A bought shaft's is."""
    ends = _cylinders(key.part)
    widths = [size.value for size in _features(host.part, Length) if size.fit in TIGHT_KEYWAYS]
    tight = not host.part.drawing or any(abs(width - ends[0].diameter) < 1e-3 for width in widths)
    return tight and any(_meeting(key, ends, host, _cylinders(host.part)))


def pressed(item, host):
    """Whether two parts share a seat whose fit, as the drawings give it, has interference."""
    if item.part.id.startswith("key-"):
        return _keyed(item, host)
    if item.part.drawing and host.part.drawing:
        seats = _meeting(item, _fitted(item.part), host, _fitted(host.part))
        return any(_interferes(own.diameter, (own.fit, other.fit)) for own, other, _ in seats)
    made, bought = (item, host) if item.part.drawing else (host, item)
    seats = _meeting(made, _fitted(made.part), bought, _cylinders(bought.part))
    return any(_grips(bought.part, own) for own, _, _ in seats)


def has_free_seat(item, others):
    """Whether a part has a toleranced cylinder, other than a gear's tips, that none of the other parts takes."""
    taken = [own for other in others for own, _, _ in _meeting(item, _fitted(item.part), other, _cylinders(other.part))]
    return any(seat.fit[-1] in "678" and not any(seat is own for own in taken) for seat in _fitted(item.part))
