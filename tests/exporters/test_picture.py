"""Shaded pictures: where things are in them, and what a cut shows."""

import math

import cadquery as cq
import numpy as np
import pytest
from PIL import Image

from mechdraft.assemblies.product import Placed
from mechdraft.exporters.picture import write_picture
from mechdraft.language import phrase
from mechdraft.parts.part import Part
from mechdraft.standards.materials import material

RED, BLUE = (0.9, 0.1, 0.1), (0.1, 0.1, 0.9)
ABOVE, FRONT = (0, 0, 1), (0, -1, 0)


def placed(shape, colour=RED, at=(0, 0, 0)):
    return Placed(Part("bush", phrase("part.bush"), material("steel-45"), colour, shape.val), cq.Location(at))


def box(x, y, z):
    return cq.Workplane().box(x, y, z)


@pytest.fixture
def picture(tmp_path):
    def take(items, direction, cut=None):
        write_picture(items, tmp_path / "picture.png", direction, cut, pixels=300)
        with Image.open(tmp_path / "picture.png") as image:
            return np.asarray(image).astype(int)

    return take


def red(image):
    return image[..., 0] > image[..., 2] + 40


def blue(image):
    return image[..., 2] > image[..., 0] + 40


@pytest.mark.parametrize(("size", "ratio"), [((80, 10, 40), 2), ((40, 10, 80), 0.5)])
def test_proportions_are_true_on_white(picture, size, ratio):
    image = picture([placed(box(*size))], FRONT)
    rows, columns = np.nonzero(red(image))
    assert max(image.shape) == 300
    assert np.ptp(columns) / np.ptp(rows) == pytest.approx(ratio, rel=0.02)
    assert (image[[0, -1]] == 255).all() and (image[:, [0, -1]] == 255).all()


def test_z_is_up_and_x_is_right_from_the_front(picture):
    image = picture([placed(box(10, 10, 10)), placed(box(10, 10, 10), BLUE, (20, 0, 20))], FRONT)
    (red_row, red_column), (blue_row, blue_column) = (np.argwhere(hue(image)).mean(axis=0) for hue in (red, blue))
    assert blue_row < red_row and blue_column > red_column


def test_a_step_between_parallel_faces_has_a_line_and_a_flat_face_has_none(picture):
    def lines(shape):
        image = picture([placed(shape)], ABOVE)
        return np.count_nonzero(np.diff((image[150, :, 0] < 130).astype(int)) == 1)

    assert lines(box(40, 40, 10)) == 2
    assert lines(box(40, 40, 10).union(box(20, 20, 30))) == 4


def test_a_cut_shows_what_is_inside_with_solid_faces(picture):
    items = [placed(box(40, 40, 40).cut(box(20, 20, 20))), placed(cq.Workplane().cylinder(20, 10), BLUE)]
    assert not blue(picture(items, ABOVE)).any()
    image = picture(items, ABOVE, ((0, 0, 0), ABOVE))
    share = blue(image).sum() / (blue(image) | red(image)).sum()
    assert share == pytest.approx(math.pi * 10**2 / 40**2, rel=0.05)


@pytest.mark.parametrize("height", [0, 5], ids=["through the middle", "in the plane of a face"])
def test_a_cut_leaves_a_bore_open(picture, height):
    tube = cq.Workplane().cylinder(10, 20).cut(cq.Workplane().cylinder(10, 10))
    image = picture([placed(tube)], ABOVE, ((0, 0, height), ABOVE))
    assert (image[150, 150] == 255).all()
    assert red(image).sum() / np.ptp(np.nonzero(red(image))[0]) ** 2 == pytest.approx(math.pi / 4 * 0.75, rel=0.05)


def test_the_normal_points_to_what_is_taken_away(picture):
    items = [placed(box(10, 10, 10)), placed(box(10, 10, 10), BLUE, (20, 0, 0))]
    image = picture(items, FRONT, ((10, 0, 0), (3, 0, 0)))
    assert red(image).any() and not blue(image).any()


def test_what_cannot_be_pictured_is_refused(picture):
    cube = [placed(box(10, 10, 10))]
    with pytest.raises(ValueError, match="nothing to show"):
        picture([], FRONT)
    with pytest.raises(ValueError, match="nothing to show"):
        picture(cube, FRONT, ((0, 0, -50), ABOVE))
    with pytest.raises(ValueError, match="zero"):
        picture(cube, (0, 0, 0))
