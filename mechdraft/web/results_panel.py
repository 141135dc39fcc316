"""The panel with a tab's verdict, results and checks."""

from collections.abc import Callable

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.pipeline.summary import CalculationSummary
from mechdraft.web.result_tables import key_results, other_results


class ResultsPanel:
    """`on_retry` is called by the button that is offered when a worker was lost."""

    def __init__(self, locale: Locale, on_retry: Callable[[], None]) -> None:
        self._locale = locale
        self._current: CalculationSummary | None = None
        self._kept: CalculationSummary | None = None
        self._verdict = ui.label().classes("verdict").props("data-verdict")
        self.retry_button = ui.button(locale("web.retry"), on_click=on_retry).props("flat no-caps")
        self.retry_button.visible = False
        self._remarks = ui.label().classes("remarks")
        with ui.element() as self._tables:
            self._key_results = ui.html(sanitize=False)
            self._more = ui.expansion(on_value_change=self._fill_other_results).props("dense").classes("group-title")
            with self._more:
                self._other_results = ui.html(sanitize=False)
            with ui.expansion(locale("page.checks"), value=True).props("dense").classes("group-title"):
                self._checks = ui.html(sanitize=False).classes("checks")

    def show(self, current: CalculationSummary, kept: CalculationSummary | None) -> None:
        """Show a design's results, beside those of the kept design if there is one."""
        locale = self._locale
        self._current = current
        self._kept = kept
        failed, count = current.counts
        verdict = locale("page.fails" if failed else "page.passes", failed=failed, count=count)
        self._show_verdict(verdict, passed=not failed, remarks="\n".join(current.remarks))
        self._verdict.visible = bool(count)
        self._tables.classes(remove="outdated")
        self._key_results.content = str(key_results(current, kept, locale))
        self._checks.content = current.checks
        self._more.text = locale("web.more_changed" if kept else "web.more")
        self._fill_other_results()

    def show_error(self, message: str, *, offer_retry: bool) -> None:
        """Show why there are no new results, and grey out the earlier ones."""
        self._show_verdict(message, passed=False, remarks=self._locale("web.stale") if self._current else "")
        self._tables.classes(add="outdated")
        self.retry_button.visible = offer_retry

    def _fill_other_results(self) -> None:
        if self._current and self._more.value:
            self._other_results.content = str(other_results(self._current, self._kept, self._locale))

    def _show_verdict(self, verdict: str, *, passed: bool, remarks: str) -> None:
        self._verdict.text = verdict
        self._verdict.visible = True
        self._verdict.classes(replace=f"verdict {'passed' if passed else 'failed'}")
        self._remarks.text = remarks
        self.retry_button.visible = False
