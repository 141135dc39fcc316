"""What keeps an item of an assembly in its place."""

from typing import Literal

Hold = Literal[
    "form",
    "press",
    "thread",
    "sprung",
    "clamp",
    "weight",
    "mesh",
    "floor",
    "grout",
    "outside",
    "supplied",
    "floating",
    "bond",
]
"""What keeps an item in its place.

- `form`: its neighbours stop it in every direction, once the assembly is finished.
- `press`: a fit with interference, as of a wheel, a bearing's inner ring, a dowel, a lip seal or a key in its shaft.
- `thread`: it is screwed into a tapped hole or onto a thread.
- `sprung`: it is bent or stretched on its way, as a retaining ring, a felt ring or a belt is, and is then held by form.
- `clamp`: screws press it to its seat, so that friction keeps it from moving along its slots.
- `weight`: it lies in a seat that is open above.
- `mesh`: it is a slide, which the teeth that drive it keep from running out.
- `floating`: in service it moves along its own axis between two stops, as a piston or a friction disc does.
- `bond`: it is glued to the face that it lies on, as a friction lining is.
- `floor`: it stands on the foundation.
- `grout`: it is set in the foundation.
- `outside`: it sits on a shaft or in bearings that do not belong to this product.
- `supplied`: it comes built into a bought item, as a motor's shaft does, so it has no way of its own.
"""
