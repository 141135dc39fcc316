"""The verdict, the results, the checks and the plots of a tab."""

from collections.abc import Callable

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.pipeline.summary import Glance
from mechdraft.web import figures


class Plots:
    def __init__(self, locale: Locale) -> None:
        self.locale = locale
        self.shown: tuple[Glance, Glance | None] | None = None
        with ui.column().classes("gap-0 items-stretch") as self.frame:
            self.choice = ui.select([], on_change=self._draw).props("dense borderless options-dense").classes("px-3")
            self.chart = ui.echart({}).style("height: 200px").props("data-plot")

    def show(self, now: Glance, kept: Glance | None) -> None:
        self.shown, names = (now, kept), list(now.plots)
        self.frame.visible = bool(names)
        if names != self.choice.options:
            self.choice.set_options(
                names, value=self.choice.value if self.choice.value in names else next(iter(names), None)
            )
        self._draw()

    def _draw(self) -> None:
        if self.shown and (panels := self.shown[0].plots.get(name := self.choice.value)):
            kept = self.shown[1].plots.get(name, ()) if self.shown[1] else ()
            self.chart.options.clear()
            self.chart.options.update(figures.chart(panels, kept, self.locale))
            self.chart.update()


class Panel:
    def __init__(self, locale: Locale, retry: Callable[[], None]) -> None:
        self.locale = locale
        self.shown: tuple[Glance, Glance | None] | None = None
        self.verdict = ui.label().classes("verdict").props("data-verdict")
        self.retry = ui.button(locale("web.retry"), on_click=retry).props("flat no-caps")
        self.retry.visible = False
        self.remarks = ui.label().classes("remarks")
        with ui.element() as self.body:
            self.key = ui.html(sanitize=False)
            with ui.expansion(on_value_change=self._others).props("dense").classes("group-title") as self.more:
                self.others = ui.html(sanitize=False)
            with ui.expansion(locale("page.checks"), value=True).props("dense").classes("group-title"):
                self.checks = ui.html(sanitize=False).classes("checks")

    def show(self, now: Glance, kept: Glance | None) -> None:
        (failed, count), locale, self.shown = now.counts, self.locale, (now, kept)
        self._say(
            locale("page.fails" if failed else "page.passes", failed=failed, count=count),
            not failed,
            "\n".join(now.remarks),
        )
        self.verdict.visible = bool(count)
        self.body.classes(remove="outdated")
        self.key.content, self.checks.content = str(figures.key_results(now, kept, locale)), now.checks
        self.more.text = locale("web.more_changed" if kept else "web.more")
        self._others()

    def _others(self) -> None:
        if self.shown and self.more.value:
            self.others.content = str(figures.other_results(*self.shown, self.locale))

    def refuse(self, message: str, retry: bool = False) -> None:
        self._say(message, False, self.locale("web.stale") if self.shown else "")
        self.body.classes(add="outdated")
        self.retry.visible = retry

    def _say(self, verdict: str, good: bool, remarks: str) -> None:
        self.verdict.text, self.remarks.text, self.verdict.visible, self.retry.visible = verdict, remarks, True, False
        self.verdict.classes(replace=f"verdict {'passed' if good else 'failed'}")
