"""The page of `mechdraft serve`, in a real browser."""

import http.client
import io
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import zipfile
from pathlib import Path

import cadquery as cq
import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect, sync_playwright

import mechdraft
from mechdraft import kinds
from mechdraft.language.fields import translated
from mechdraft.params.form import questions
from tests.aids.designs import example

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--enable-unsafe-swiftshader",
]
NO_WEBGL = """
    const getContext = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind) {
        return kind === "2d" ? getContext.call(this, kind) : null;
    };
"""
LOSE_CONTEXT = "canvas => (window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context')).loseContext()"
expect.set_options(timeout=60_000)
pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def server():
    command = [sys.executable, "-m", "mechdraft", "serve", "--port", "0", "--no-browser"]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        process.port = int(re.search(r":(\d+)/", process.stdout.readline())[1])
        yield process
        process.terminate()


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("the page's tests need Chromium or Chrome on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def tabs(server, browser):
    """Opens a tab on a kind. At the end, none may have met an error or asked another server for anything."""
    context, troubles, home = (
        browser.new_context(viewport={"width": 1366, "height": 768}),
        [],
        f"127.0.0.1:{server.port}",
    )
    context.on(
        "request",
        lambda request: home in request.url or request.url[:5] in ("data:", "blob:") or troubles.append(request.url),
    )
    context.on("weberror", lambda error: troubles.append(str(error.error)))

    def tab(kind):
        page = context.new_page()
        page.goto(f"http://{home}/")
        expect(page.locator("[data-result]").first).to_be_visible()
        choose(page, "kind", kind)
        expect(page.locator("[data-result]").first).to_be_visible()
        return page

    yield tab
    context.close()
    assert troubles == []


def choose(page, field, words):
    page.locator(f"[data-field={field}]").click()
    page.get_by_role("option", name=words, exact=True).click()
    expect(page.get_by_role("option")).to_have_count(0)


def box(page, name):
    return page.locator(f'[data-field="{name}"]')


def result(page, name):
    return page.locator(f'[data-result="{name}"]')


def test_a_press_is_changed_and_mistyped_and_a_shaft_downloaded(tabs, tmp_path):
    page = tabs("Crank press")
    scene, larger = page.locator(".scene"), mechdraft.calculate(example("crank-press", force="1600 kN"))
    usual = mechdraft.calculate(example("crank-press"))
    expect(result(page, "drive.strokes_per_minute")).to_have_text(f"{usual['drive.strokes_per_minute']:.4g}")
    expect(scene).to_have_attribute("data-size", re.compile(r"\d{4},\d{4},\d{4}"))
    before = scene.get_attribute("data-size")

    box(page, "force").fill("1600 kN")
    expect(result(page, "motor.power")).to_have_text(f"{larger['motor.power']:g}")
    expect(result(page, "overall.mass")).to_have_text(f"{larger['overall.mass']:.0f}")
    expect(scene).not_to_have_attribute("data-size", before)
    assert larger["motor.power"] > usual["motor.power"]
    assert int(scene.get_attribute("data-size").split(",")[2]) == pytest.approx(larger["overall.height"], rel=0.05)

    picture = scene.screenshot()
    page.locator("[data-control=motion]").click()
    expect(scene).to_have_attribute("data-poses", re.compile(r"\d"))
    page.locator("[data-control=cut]").click()
    expect(page.locator("[data-control=cut]")).not_to_have_attribute("aria-valuenow", "0")
    assert any(scene.screenshot() != picture for _ in range(10))

    box(page, "stroke").fill("5")
    expect(page.locator("label", has=box(page, "stroke"))).to_contain_text("must be at least 10 mm")
    expect(box(page, "force")).to_have_value("1600 kN")
    box(page, "stroke").fill("140")
    expect(page.locator("[data-verdict]")).to_contain_text("pass")

    choose(page, "kind", "Shaft")
    expect(result(page, "shaft.fatigue_safety")).to_be_visible()
    with page.expect_download(timeout=400_000) as download:
        page.locator("[data-action=zip]").click()
    with zipfile.ZipFile(download.value.path()) as archive:
        shaft = cq.importers.importStep(archive.extract("step/shaft.step", tmp_path)).val()
        assert {"index.html", "drawings.pdf", "report.docx"} <= set(archive.namelist())
    assert shaft.isValid() and shaft.Volume() > 5e5
    page.locator("[data-action=sheets]").click()
    expect(page.frame_locator("iframe").get_by_text("Shaft").last).to_be_attached()


def test_two_tabs_a_kept_layout_and_the_design_file(tabs, tmp_path):
    first, second = tabs("V-belt drive"), tabs("V-belt drive")
    count = result(first, "belt.count").inner_text()
    second.locator("[data-action=keep]").click()
    for power in ("30", "2", "11"):  # only the last may stay
        box(second, "power").fill(power)
    second.get_by_text("Chosen sizes").click()
    expect(box(second, "pin.belt.count")).to_have_attribute("placeholder", re.compile("auto: "))
    box(second, "pin.belt.count").fill("6")
    expect(second.locator("tr.differs", has=result(second, "belt.count"))).to_contain_text(f"{count}6")
    expect(result(second, "power")).to_have_text("11")
    expect(second.locator("tr.differs", has=result(second, "power"))).to_contain_text("kW")
    second.get_by_text("Other results that differ").click()
    expect(second.locator("th[colspan]").first).to_be_visible()
    expect(result(first, "belt.count")).to_have_text(count)

    with second.expect_download() as download:
        second.locator("[data-action=save]").click()
    download.value.save_as(tmp_path / "мій.toml")
    saved = mechdraft.calculate(tmp_path / "мій.toml")
    expect(result(second, "belt.length")).to_have_text(f"{saved['belt.length']:g}")
    first.locator("input[type=file]").set_input_files(tmp_path / "мій.toml")
    expect(result(first, "belt.count")).to_have_text("6")
    choose(first, "language", "Українська")
    expect(first.locator("label", has=box(first, "power"))).to_contain_text("Потужність")
    expect(box(first, "power")).to_have_value("11")


def painted(canvas):
    """Which pixels show a part, once the next frame is drawn. The background is nearly white."""
    canvas.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    picture = Image.open(io.BytesIO(canvas.screenshot(style=".hint, .status { display: none }")))
    return np.asarray(picture.convert("RGB"))[8:-8, 8:-8].min(axis=2) < 215  # without the focus ring


def wait_for_picture(canvas, condition):
    assert any(condition(painted(canvas)) for _ in range(100))


def test_a_part_is_hidden_by_its_cut_face_and_a_lost_canvas_is_restarted(tabs):
    page = tabs("Gear wheel")
    canvas = page.locator(".scene canvas")
    expect(page.locator(".scene")).to_have_attribute("data-size", re.compile(r"\d"))
    whole = painted(canvas).sum()
    page.locator("[data-control=cut]").click()
    wait_for_picture(canvas, lambda pixels: 0 < pixels.sum() < 0.9 * whole)
    cut = painted(canvas)

    canvas.evaluate(LOSE_CONTEXT)
    page.locator(".no-viewer").get_by_text("Try again").click()
    wait_for_picture(canvas, lambda pixels: (pixels == cut).all())

    rows, columns = cut.nonzero()
    x = columns.min() + 25  # the cut through the rim
    canvas.dblclick(position={"x": 8 + int(x), "y": 8 + int(np.percentile(rows[columns == x], 70))})
    wait_for_picture(canvas, lambda pixels: not pixels.any())
    page.get_by_role("button", name="Parts").click()
    expect(page.get_by_role("checkbox")).not_to_be_checked()


def test_the_served_page_calculates_without_webgl(tabs):
    page = tabs("Gear wheel")
    page.add_init_script(NO_WEBGL)
    page.reload()
    expect(page.locator(".no-viewer")).to_contain_text("WebGL 2")
    expect(result(page, "gear.tip_diameter")).to_be_visible()


def test_a_shaft_lies_down_is_edited_as_rows_and_outlives_a_reload(tabs):
    page = tabs("Shaft")
    scene = page.locator(".scene")
    expect(scene).to_have_attribute("data-size", "334,60,60")  # the sum of the example's steps, and its collar
    box(page, "steps.4.length").fill("140")
    expect(scene).to_have_attribute("data-size", "434,60,60")
    page.locator("[data-action=add-steps]").click()
    expect(box(page, "steps")).to_contain_text("steps, value 7, diameter: is required")
    box(page, "steps.7.diameter").fill("45")
    box(page, "steps.7.length").fill("2 cm")
    expect(scene).to_have_attribute("data-size", "454,60,60")

    choose(page, "language", "Українська")
    box(page, "steps.7.diameter").fill("4")
    expect(box(page, "steps")).to_contain_text("steps, значення 7, diameter: має бути щонайменше 8 мм")
    page.reload()
    expect(box(page, "steps.7.length")).to_have_value("2 cm")
    page.locator('[data-action="steps.7.remove"]').click()
    expect(scene).to_have_attribute("data-size", "434,60,60")
    page.locator("[data-action=reset]").click()
    page.get_by_role("button", name="Замінити").click()
    expect(box(page, "steps.4.length")).to_have_value("40")


def test_a_seats_holes_are_typed_as_points(tabs):
    page = tabs("Welded frame")
    expect(box(page, "seats.2.holes")).to_have_value("450 -140; 450 140; 800 -140; 800 140")
    box(page, "seats.2.holes").fill("450 -140; 450 140; 1300 -140; 1300 140")
    expect(result(page, "frame.length")).to_have_text(re.compile(r"^13\d\d$"))  # the holes' spread, and its margins


def test_the_served_page_takes_a_machine_apart_and_plays_its_order(tabs):
    page = tabs("V-belt drive")
    canvas, slider = page.locator(".scene canvas"), page.locator("[data-control=assembled]")
    expect(slider).to_be_visible()
    whole = painted(canvas)
    slider.fill("0")
    expect(page.locator(".order p")).to_contain_text("1/")
    wait_for_picture(canvas, lambda pixels: (pixels != whole).mean() > 0.01)
    page.locator("[data-action=play]").click()
    expect(page.locator(".order p")).to_have_count(0)
    wait_for_picture(canvas, lambda pixels: (pixels != whole).mean() < 0.001)


@pytest.fixture(scope="module")
def index_address(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("build")
    mechdraft.build(example("gear-pair"), folder)
    return (folder / "index.html").as_uri()


@pytest.fixture
def offline_page(browser):
    context = browser.new_context(viewport={"width": 900, "height": 600}, offline=True)
    errors = []
    context.on("weberror", lambda error: errors.append(str(error.error)))
    yield context.new_page()
    context.close()
    assert errors == []


def test_index_html_shows_turns_cuts_and_hides_its_model_offline(offline_page, index_address):
    page = offline_page
    page.goto(index_address)
    expect(page.locator("#model.live")).to_be_visible()
    canvas = page.locator("canvas")
    first = painted(canvas)
    assert first.mean() > 0.05

    for key in ("ArrowLeft", "Shift+ArrowUp", "+"):
        canvas.press(key)
        assert (painted(canvas) != first).any()
        page.click("#fit")
        assert (painted(canvas) != first).mean() < 0.001

    canvas.evaluate(LOSE_CONTEXT)
    wait_for_picture(canvas, lambda pixels: not pixels.any())
    page.evaluate("loser.restoreContext()")
    wait_for_picture(canvas, lambda pixels: (pixels != first).mean() < 0.001)

    page.click("#top")
    whole = painted(canvas).sum()
    page.locator("#cut").fill("500")
    assert 0.7 * whole < painted(canvas).sum() <= whole  # without caps one would see through the cut wheels
    page.click("#hide_all")
    assert not painted(canvas).any()


def test_index_html_has_decimal_points_and_an_exploded_view(offline_page, index_address):
    page = offline_page
    page.goto(index_address)
    expect(page.locator("#model.live")).to_be_visible()
    assert re.search(r"\d\.\d", text := page.locator("#checks").inner_text()) and not re.search(r"\d,\d", text)
    canvas = page.locator("canvas")
    whole = painted(canvas)
    page.locator("#assembled").fill("0")
    expect(page.locator("#stage-text")).to_contain_text(page.locator("#order li").first.inner_text())
    page.click("#play")
    expect(page.locator("#stage-text")).to_be_hidden()
    wait_for_picture(canvas, lambda pixels: (pixels != whole).mean() < 0.01)


def test_index_html_says_when_there_is_no_webgl(offline_page, index_address):
    offline_page.add_init_script(NO_WEBGL)
    offline_page.goto(index_address)
    expect(offline_page.locator("#no-viewer")).to_be_visible()
    expect(offline_page.locator("canvas")).to_be_hidden()
    expect(offline_page.locator("figure img").first).to_have_attribute("src", re.compile("blob:"))


@pytest.mark.skipif(sys.platform != "linux", reason="it finds the workers through /proc")
def test_a_worker_that_dies_costs_nothing_typed(tabs, server):
    page = tabs("Gear wheel")
    children = (
        pid for task in Path(f"/proc/{server.pid}/task").iterdir() for pid in (task / "children").read_text().split()
    )
    (worker,) = (int(pid) for pid in children if b"summarise" in Path(f"/proc/{pid}/cmdline").read_bytes())
    os.kill(worker, signal.SIGSTOP)
    box(page, "teeth").fill("55")
    page.wait_for_timeout(2000)
    os.kill(worker, signal.SIGKILL)
    expect(page.locator("[data-verdict]")).to_contain_text("Your input is kept")
    page.get_by_text("Try again", exact=True).click()
    expect(box(page, "teeth")).to_have_value("55")
    expect(page.locator("[data-verdict]")).not_to_contain_text("kept")


@pytest.mark.parametrize(
    ("path", "headers", "status"),
    [
        ("/viewer.js", {}, 200),
        ("/three.js", {}, 200),
        ("/", {"Host": "other.example"}, 403),
        ("/", {"Origin": "http://other.example"}, 403),
        ("/", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "iframe"}, 403),
        ("/built/none/../../pyproject.toml", {}, 404),
        ("/built/%2e%2e/%2e%2e/pyproject.toml", {}, 404),
        ("/", {"Content-Length": "9000000"}, 413),
        (
            "/_nicegui_ws/socket.io/?EIO=4&transport=websocket",
            {"Origin": "http://other.example", "Upgrade": "websocket", "Connection": "Upgrade"}
            | {"Sec-WebSocket-Key": "AAAAAAAAAAAAAAAAAAAAAA==", "Sec-WebSocket-Version": "13"},
            403,
        ),
    ],
)
def test_only_its_own_page_and_files_are_served(server, path, headers, status):
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)
    connection.request("GET", path, headers=headers)
    assert connection.getresponse().status == status


def test_a_port_in_use_is_refused_plainly():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = [sys.executable, "-m", "mechdraft", "serve", "--port", str(taken.getsockname()[1]), "--no-browser"]
        done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert done.returncode == 2 and done.stderr.startswith("error: --port: cannot listen")


@pytest.mark.parametrize("kind", kinds.KINDS)
def test_every_field_and_choice_has_its_words(kind):
    asked = questions(kinds.KINDS[kind].params)
    named = [*asked, *(column for each in asked for column in each.columns)]
    words = {each.name.rpartition(".")[2].replace("_", " ") for each in named}
    words |= {option for each in asked for option in map(str, each.options) if len(option) > 1}
    words |= {
        each.help
        for each in asked
        if each.control in ("line", "lines") and not re.fullmatch(r"[\d.]+ to [\d.]+", each.help)
    }
    assert [each for each in words if not (translated(each, "uk") and translated(each, "ru"))] == []
