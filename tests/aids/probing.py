"""Finds overlaps between a calculation's pieces without building solids, by points just under each one's skin.

It is quick enough for many designs and angles. Belts, keys and the motor's shaft are left out.
"""

from itertools import pairwise, product

import numpy as np

from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Pose
from mechdraft.shapes.prisms import ACROSS, ALONG_Z, Oval, Prismatic, Round, Slab, brick
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import Ball, EndHole, Recess
from mechdraft.standards.table import size_down

SKIN = 0.12
RANDOM = np.random.default_rng(1)


def _in_prism(prism, points):
    low, high = np.array(prism.bounds).T
    inside = ((points > low) & (points < high)).all(axis=1)
    a, b = (points[inside, axis] for axis in ACROSS[prism.axis])
    flat = a + 1j * b
    if isinstance(prism, Round):
        covered = abs(flat[:, None] - np.array(prism.centres)).min(axis=1, initial=np.inf) < prism.diameter / 2
    elif isinstance(prism, Oval):
        share = np.linspace(0, 1, 400)
        centres, radii = (first + (last - first) * share for first, last in (prism.centres, prism.radii))
        covered = (abs(flat[:, None] - centres) < radii).any(axis=1)
    else:
        covered = np.zeros(len(flat), bool)
        for p, q in prism.edges:
            if p.imag != q.imag:
                covered ^= ((p.imag > b) != (q.imag > b)) & (a < p.real + (q - p).real * (b - p.imag) / (q - p).imag)
    inside[inside] = covered
    return inside


def _skin(prism, inset):
    """Points near a prism's sides and ends, `inset` inside it."""
    if isinstance(prism, Round | Oval):
        radii = prism.radii if isinstance(prism, Oval) else [prism.diameter / 2] * len(prism.centres)
        ring = np.exp(2j * np.pi * np.arange(36) / 36)
        flat = np.concatenate([at + ring * (radius - inset) for at, radius in zip(prism.centres, radii, strict=True)])
    else:
        sides = list(prism.edges)
        edges = np.concatenate([p + (q - p) * np.linspace(0, 1, 9) for p, q in sides[:: 1 + len(sides) // 20]])
        flat = np.concatenate([edges + inset * way for way in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)])
    low, high = sorted(prism.span)
    levels = np.linspace(low + abs(inset), high - abs(inset), 7)
    points = np.zeros((len(flat) * len(levels), 3))
    points[:, prism.axis] = np.tile(levels, len(flat))
    points[:, ACROSS[prism.axis]] = np.repeat(np.c_[flat.real, flat.imag], len(levels), axis=0)
    low, high = np.array(prism.bounds).T
    return np.vstack([points, RANDOM.uniform(low, high, (150, 3))])


def _stack(lands):
    edges = np.cumsum([0, *(land.length for land in lands)])
    spans = zip(lands, edges, edges[1:], strict=False)
    return [Round(ALONG_Z, (a, b), land.diameter, (land.offset + 0j,)) for land, a, b in spans if land.diameter]


def _ring(inside, outside, length):
    return Prismatic((Round(ALONG_Z, (0, length), outside),), (Round(ALONG_Z, (0, length), inside),))


def _as_body(form):
    if isinstance(form, Turned):
        adds, cuts = _stack(form.outside), _stack(form.inside)
        for cut in form.cuts:
            if isinstance(cut, Holes):
                cuts.append(cut)
            elif isinstance(cut, EndHole):
                cuts.append(Round(ALONG_Z, (cut.face, cut.floor), cut.bolt.diameter))
            elif isinstance(cut, Recess):
                turn = np.exp(2j * np.pi * np.arange(361) / 360)
                ring = (*(turn * cut.outside / 2), *(turn[::-1] * cut.inside / 2))
                cuts.append(Slab(ALONG_Z, (cut.face, cut.floor), ring))
            elif isinstance(cut, Ball):  # in slices: those of a seat go round the sphere, and a ball's lie within it
                levels = np.linspace(-1, 1, 21) * cut.diameter / 2
                for a, b in pairwise(levels):
                    at = (min if cut.hollow else max)(abs(a), abs(b))
                    (cuts if cut.hollow else adds).append(
                        Round(ALONG_Z, (cut.at + a, cut.at + b), 2 * (cut.diameter**2 / 4 - at**2) ** 0.5 + 1e-6)
                    )
        return Prismatic(tuple(adds), tuple(cuts))
    if isinstance(form, Prismatic):
        return form
    spec = form.spec
    if form.kind == "bolt":
        size, length = spec[0], size_down("bolt_length", spec[0].washer + spec[1] + spec[2])
        head = Round(ALONG_Z, (0, size.washer + size.head), 1.155 * size.across_flats)
        return Prismatic((head, Round(ALONG_Z, (size.washer - length, 0), size.diameter)))
    if form.kind == "motor":
        frame, (_, ys, zs) = spec.mounting, form.bounds
        body = Round(1, (ys[0], -0.4 * (frame.shoulder_to_holes - 18)), 0.92 * frame.diameter)
        return Prismatic(
            (
                body,
                brick(
                    (-0.24 * frame.diameter, 0.24 * frame.diameter), (ys[0] / 2, -frame.shoulder_to_holes), (0, zs[1])
                ),
            )
        )
    rings = {
        "bearing": lambda: (spec.bore, spec.outside, spec.width),
        "nut": lambda: (spec[0].diameter, 1.155 * spec[0].across_flats, spec[1]),
        "spring": lambda: (spec[0].diameter - 2 * spec[0].wire, spec[0].diameter, spec[1]),
        "dowel": lambda: (0, *spec),
        "pulley": lambda: (spec[1], spec[0].outside_diameters[0], min(spec[0].rim_width, spec[3])),
    }
    return _ring(*rings[form.kind]()) if form.kind in rings else None


def holds(body, points):
    inside = np.zeros(len(points), bool)
    for prism in body.adds:
        inside |= _in_prism(prism, points)
    for prism in body.cuts if inside.any() else ():
        inside[inside] &= ~_in_prism(prism, points[inside])
    return inside


def _deep(body, points):
    """Which points are in the metal by more than a hair."""
    inside = holds(body, points)
    for step in np.vstack([np.eye(3), -np.eye(3)]) * SKIN / 3 if inside.any() else ():
        inside[inside] &= holds(body, points[inside] + step)
    return inside


def _matrix(place, pose):
    origin = np.array(place.carry((0, 0, 0)))
    own = np.array([place.carry(axis) for axis in np.eye(3)]) - origin
    (c, s), (cz, sz) = ((np.cos(angle), np.sin(angle)) for angle in np.radians([pose.turn, pose.spin]))
    link = np.array([[cz, sz, 0], [-sz, cz, 0], [0, 0, 1]]) @ np.array([[c, 0, s], [0, 1, 0], [-s, 0, c]])
    return own @ link, origin @ link + (pose.at.real, 0, pose.at.imag)


def _mates(a, b):
    return any(getattr(one.form, "mate", "") == other.id for one, other in ((a, b), (b, a)))


def clashes(pieces, poses_at, angles):
    """Pairs of ids that share metal. After the first angle, only pieces on different links are tried."""
    bodies = [(piece, body) for piece in pieces if (body := _as_body(piece.form))]
    skins = []
    for _, body in bodies:
        points = np.vstack([*(_skin(add, SKIN) for add in body.adds), *(_skin(cut, -SKIN) for cut in body.cuts)])
        skins.append(points[_deep(body, points)])
    found = set()
    for angle in angles:
        poses, items = poses_at(angle), []
        for (piece, body), skin in zip(bodies, skins, strict=True):
            corners = np.array(list(product(*body.bounds)))
            for place in piece.places:
                turn, shift = _matrix(place, poses.get(piece.link, Pose()))
                items.append((piece, body, turn, shift, skin @ turn + shift, corners @ turn + shift))
        lows, highs = (np.array([pick(item[5], axis=0) for item in items]) for pick in (np.min, np.max))
        near = (np.minimum(highs[:, None], highs) - np.maximum(lows[:, None], lows) > SKIN).all(axis=2)
        for i, j in np.argwhere(np.triu(near, 1)):
            a, b = items[i], items[j]
            if not _mates(a[0], b[0]) and (angle == angles[0] or a[0].link != b[0].link):
                for one, other, k in ((a, b, j), (b, a, i)):
                    points = one[4][((one[4] > lows[k]) & (one[4] < highs[k])).all(axis=1)]
                    if len(points) and (hit := _deep(other[1], (points - other[3]) @ other[2].T)).any():
                        found.add((*sorted((a[0].id, b[0].id)), angle, tuple(points[hit][0].round().tolist())))
                        break
    return sorted({clash[:2]: clash for clash in sorted(found, reverse=True)}.values())
