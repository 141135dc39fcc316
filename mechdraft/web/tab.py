"""One browser tab: what its user has typed, and keeping the page in step with it."""

import tomllib
from contextlib import suppress
from typing import Any

from nicegui import ui

from mechdraft import api, kinds
from mechdraft.errors import DesignError, MechdraftError
from mechdraft.language import LANGUAGES, Locale
from mechdraft.params.design import Design
from mechdraft.params.form import questions, typed
from mechdraft.params.reading.fields import overridden
from mechdraft.params.reading.files import MOST_BYTES, check_size, read_content, toml_text
from mechdraft.pipeline.summary import Glance
from mechdraft.pipeline.workers import WorkerLost
from mechdraft.web.form import Form
from mechdraft.web.panel import Panel, Plots
from mechdraft.web.sets import Sets
from mechdraft.web.studio import Latest, Listing, Studio
from mechdraft.web.viewer import Viewer

FIRST_KIND = "point-machine"
TONGUES = dict(zip(LANGUAGES, ("English", "Українська", "Русский"), strict=True))


def _new(kind: str) -> dict[str, Any]:
    return typed(kinds.KINDS[kind].params, tomllib.loads(api.new(kind)))


class Tab:
    """Each answer is shown only if nothing newer has been asked for meanwhile."""

    def __init__(self, studio: Studio) -> None:
        self.studio, self.fields, self.root = studio, _new(FIRST_KIND), ui.context.client.content
        self.drafts: dict[str, dict[str, Any]] = {}
        """What was typed for the other kinds."""
        self.now: Glance | None = None
        self.model: tuple[Design, str, Listing] | None = None
        self.kept: tuple[Glance, str] | None = None
        self.sets = Sets(studio, lambda: self.now.design if self.now else None)
        self.calculate, self.remodel, self.move = Latest(self._calculate), Latest(self._remodel), Latest(self._move)
        ui.context.client.on_delete(self._leave)
        self.layout()

    def layout(self) -> None:
        kind, language = kinds.KINDS[self.fields["kind"]], self.fields.get("language")
        self.locale = locale = Locale(language if language in TONGUES else "en", "iso")
        self.motion = next((each for each in questions(kind.params) if each.name == kind.params.POSE), None)
        with self.root.clear():
            self._bar(locale)
            with ui.element().classes("columns"):
                with ui.column().classes("form"):
                    self.form = Form(kind.params, self.fields, locale, self.calculate)
                with ui.column().classes("middle"):
                    self.viewer, self.plots = Viewer(locale, self.motion, self.move), Plots(locale)
                with ui.column().classes("side"):
                    self.panel = Panel(locale, self.calculate)
        if self.kept:
            self.viewer.call("keep", self.studio.urls(self.kept[1]))
        self._replace_model(None)
        self.now = None
        self.calculate()

    def _bar(self, locale: Locale) -> None:
        with ui.row().classes("bar"):
            ui.label("mechdraft").classes("name")
            names = {
                name: locale(f"kind.{name}") for name in sorted(kinds.KINDS, key=lambda name: locale(f"kind.{name}"))
            }
            choice = ui.select(names, label=locale("web.kind"), value=self.fields["kind"], on_change=self._choose_kind)
            choice.props("dense outlined options-dense data-field=kind").classes("w-64")
            upload = ui.upload(
                auto_upload=True,
                max_file_size=MOST_BYTES,
                on_upload=self._load,
                on_rejected=lambda: ui.notify(locale("web.too_large", size=MOST_BYTES / 1000), type="negative"),
            )
            upload.classes("hidden")
            plain = "flat no-caps dense"
            ui.button(locale("web.load"), icon="folder_open").props(plain).on(
                "click", js_handler=f"() => getElement({upload.id}).$refs.qRef.pickFiles()"
            )
            ui.button(locale("web.save"), icon="save", on_click=self._save).props(f"{plain} data-action=save")
            self.keeper = ui.button(
                locale("web.drop" if self.kept else "web.keep"), icon="compare", on_click=self._keep
            )
            self.keeper.props(f"{plain} data-action=keep")
            self.sets.controls(locale)
            ui.space()
            ui.select(TONGUES, value=locale.language, on_change=self._choose_language).props(
                "dense borderless data-field=language"
            )
            self.upload = upload

    def _choose_kind(self, event: Any) -> None:
        self.drafts[self.fields["kind"]] = self.fields
        self.fields = (self.drafts.get(event.value) or _new(event.value)) | {"language": self.locale.language}
        self.layout()

    def _choose_language(self, event: Any) -> None:
        self.fields["language"] = event.value
        self.layout()

    async def _load(self, event: Any) -> None:
        try:
            data = read_content(await event.file.read(), event.file.name)
            check_size(data)
            fields = typed(kinds.kind_of(data).params, data)
        except (DesignError, TypeError) as error:
            self.upload.reset()
            ui.notify(str(error), type="negative", multi_line=True, close_button=True, timeout=0)
            return
        self.drafts[self.fields["kind"]], self.fields = self.fields, {"language": self.locale.language} | fields
        self.layout()

    def _save(self) -> None:
        """A design with mistakes is saved as it was typed."""
        data = overridden({}, self.fields)
        with suppress(DesignError):
            tidy = kinds.read_design(data).model_dump(mode="json", exclude_unset=True)
            data = {name: value for name, value in tidy.items() if name in data}
        ui.download.content(toml_text(data), f"{self.fields['kind']}.toml")

    def _keep(self) -> None:
        earlier = self.kept
        if earlier:
            self.kept = None
            self._release(earlier[1])
        elif self.now:
            self.kept = self.now, self.model[1] if self.model and self.model[0] == self.now.design else ""
        self.keeper.text = self.locale("web.drop" if self.kept else "web.keep")
        self.viewer.call("keep", self.studio.urls(self.kept[1]) if self.kept else [])
        self._show()

    def _show(self) -> None:
        if self.now:
            kept = self.kept and self.kept[0]
            self.panel.show(self.now, kept)
            self.plots.show(self.now, kept)

    def _cause(self, error: Exception) -> str:
        return self.locale("web.lost", cause=str(error)) if isinstance(error, WorkerLost) else str(error)

    async def _calculate(self) -> None:
        try:
            answer: Glance | Exception = await self.studio.glance(self.fields)
        except (MechdraftError, WorkerLost) as error:
            answer = error
        if self.calculate.asked:
            return
        self.now = answer if isinstance(answer, Glance) else None
        self.form.show_mistakes([] if self.now else str(answer).splitlines())
        if isinstance(answer, Exception):
            self.panel.refuse(self._cause(answer), isinstance(answer, WorkerLost))
            return
        self.form.show_chosen(answer)
        self._show()
        self.remodel()

    async def _remodel(self) -> None:
        if not self.now or (self.model and self.model[0] == self.now.design):
            self.viewer.status.text = ""
            return
        design, self.viewer.status.text = self.now.design, self.locale("web.modelling")
        try:
            token, parts = await self.studio.model(design)
        except (MechdraftError, WorkerLost, OSError) as error:
            self.viewer.status.text, self.panel.retry.visible = self._cause(error), isinstance(error, WorkerLost)
            return
        if self.kept and self.kept[0].design == design and not self.kept[1]:
            self.kept = self.kept[0], token
            self.viewer.call("keep", self.studio.urls(token))
        if self.remodel.asked or self.fields["kind"] != design.kind:
            self._release(token)
            return
        self._replace_model((design, token, parts))
        self.viewer.status.text = ""
        self.viewer.show(self.studio.urls(token), parts)
        if self.motion:
            self.viewer.position.value = getattr(design, self.motion.name) % 360

    async def _move(self) -> None:
        if model := self.model:
            try:
                matrices = await self.studio.pose(model[0], self.viewer.position.value)
            except (MechdraftError, WorkerLost) as error:
                self.viewer.status.text = self._cause(error)
                return
            if self.model is model:
                self.viewer.call("pose", matrices)

    def _replace_model(self, model: tuple[Design, str, Listing] | None) -> None:
        earlier, self.model = self.model, model
        if earlier:
            self._release(earlier[1])

    def _release(self, token: str) -> None:
        if token not in (self.model and self.model[1], self.kept and self.kept[1]):
            self.studio.forget(token)

    def _leave(self) -> None:
        self.sets.forget()
        self.studio.forget(self.model[1] if self.model else "")
        self.studio.forget(self.kept[1] if self.kept else "")
