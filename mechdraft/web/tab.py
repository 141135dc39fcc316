"""One browser tab: what its user has typed, and keeping the page in step with it."""

import tomllib
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from nicegui import ui

from mechdraft import api, kinds
from mechdraft.errors import DesignError, MechdraftError
from mechdraft.language import LANGUAGES, Locale
from mechdraft.language.messages import said
from mechdraft.params.design import Design
from mechdraft.params.form import questions, typed
from mechdraft.params.reading.fields import overridden
from mechdraft.params.reading.files import MOST_BYTES, check_size, read_content, toml_text
from mechdraft.pipeline.summary import CalculationSummary
from mechdraft.pipeline.workers import WorkerLost
from mechdraft.web.build_controls import BuildControls, show_failure
from mechdraft.web.coalescing_job import CoalescingJob
from mechdraft.web.form import DesignForm
from mechdraft.web.model_view import PLAIN_BUTTON, ModelView
from mechdraft.web.plots_panel import PlotsPanel
from mechdraft.web.remembered import remember
from mechdraft.web.results_panel import ResultsPanel
from mechdraft.web.worker_pool import MeshedModel, WorkerPool, failure_text

FIRST_KIND = "point-machine"
LANGUAGE_NAMES = dict(zip(LANGUAGES, ("English", "Українська", "Русский"), strict=True))


def _example_fields(kind: str) -> dict[str, Any]:
    return typed(kinds.KINDS[kind].params, tomllib.loads(api.new(kind)))


@dataclass
class KeptDesign:
    """The design that is kept to compare. `mesh_token` is None until its meshes are made."""

    results: CalculationSummary
    mesh_token: str | None


class BrowserTab:
    """The page in one tab. Each answer of a worker is shown only if nothing newer has been asked for meanwhile."""

    def __init__(self, pool: WorkerPool, earlier: list[dict[str, Any]]) -> None:
        self._pool = pool
        self._root = ui.context.client.content
        self._fields = earlier[-1] if earlier else _example_fields(FIRST_KIND)
        self._fields_by_kind = {fields["kind"]: fields for fields in earlier}
        """What was typed for the other kinds."""
        self._results: CalculationSummary | None = None
        self._model: MeshedModel | None = None
        self._kept: KeptDesign | None = None
        self._build_controls = BuildControls(pool, self._current_design)
        self._calculation_job = CoalescingJob(self._calculate)
        self._mesh_job = CoalescingJob(self._mesh)
        self._pose_job = CoalescingJob(self._pose)
        ui.context.client.on_delete(self._delete_files)
        self._lay_out()

    def _current_design(self) -> Design | None:
        return self._results.design if self._results else None

    def _lay_out(self) -> None:
        """Make the whole page anew, for the present kind and language."""
        params = kinds.KINDS[self._fields["kind"]].params
        language = self._fields.get("language")
        self._locale = locale = Locale(language if language in LANGUAGE_NAMES else "en", "iso")
        self._motion = next((question for question in questions(params) if question.name == params.POSE), None)
        with self._root.clear():
            self._add_top_bar(locale)
            with ui.element().classes("columns"):
                with ui.column().classes("form"):
                    self._form = DesignForm(params, self._fields, locale=locale, on_change=self._on_edit)
                with ui.column().classes("middle"):
                    self._model_view = ModelView(locale, self._motion, on_move=self._pose_job.request)
                    self._plots_panel = PlotsPanel(locale)
                with ui.column().classes("side"):
                    self._results_panel = ResultsPanel(locale, on_retry=self._calculation_job.request)
        self._show_kept_model()
        self._replace_model(None)
        self._results = None
        self._on_edit()

    def _on_edit(self) -> None:
        others = [fields for kind, fields in self._fields_by_kind.items() if kind != self._fields["kind"]]
        with self._root:
            remember([*others, self._fields])
        self._calculation_job.request()

    def _add_top_bar(self, locale: Locale) -> None:
        with ui.row().classes("bar"):
            ui.label("mechdraft").classes("name")
            self._add_kind_choice(locale)
            self._add_file_buttons(locale)
            self._keep_button = ui.button(self._keep_button_text(), icon="compare", on_click=self._toggle_kept)
            self._keep_button.props(f"{PLAIN_BUTTON} data-action=keep")
            self._build_controls.add_buttons(locale)
            ui.space()
            languages = ui.select(LANGUAGE_NAMES, value=locale.language, on_change=self._choose_language)
            languages.props("dense borderless data-field=language")

    def _add_kind_choice(self, locale: Locale) -> None:
        names = {kind: locale(f"kind.{kind}") for kind in kinds.KINDS}
        options = {kind: names[kind] for kind in sorted(names, key=names.__getitem__)}
        choice = ui.select(options, label=locale("web.kind"), value=self._fields["kind"], on_change=self._choose_kind)
        choice.props("dense outlined options-dense data-field=kind").classes("w-64")

    def _add_file_buttons(self, locale: Locale) -> None:
        self._upload = ui.upload(
            auto_upload=True,
            max_file_size=MOST_BYTES,
            on_upload=self._load_design,
            on_rejected=lambda: ui.notify(locale("web.too_large", size=MOST_BYTES / 1000), type="negative"),
        )
        self._upload.classes("hidden")
        load = ui.button(locale("web.load"), icon="folder_open").props(PLAIN_BUTTON)
        load.on("click", js_handler=f"() => getElement({self._upload.id}).$refs.qRef.pickFiles()")
        save = ui.button(locale("web.save"), icon="save", on_click=self._save_design)
        save.props(f"{PLAIN_BUTTON} data-action=save")
        reset = ui.button(icon="restart_alt", on_click=self._ask_to_reset).tooltip(locale("web.example"))
        reset.props["aria-label"] = locale("web.example")
        reset.props(f"{PLAIN_BUTTON} data-action=reset")

    async def _ask_to_reset(self) -> None:
        locale = self._locale
        with self._root, ui.dialog() as dialog, ui.card():
            ui.label(locale("web.example_question"))
            with ui.row():
                ui.button(locale("web.replace"), on_click=lambda: dialog.submit(True)).props("no-caps")
                ui.button(locale("web.cancel"), on_click=dialog.close).props("flat no-caps")
        agreed = await dialog
        dialog.delete()
        if agreed:
            self._switch_to(_example_fields(self._fields["kind"]) | {"language": locale.language})

    def _switch_to(self, fields: dict[str, Any]) -> None:
        self._fields_by_kind[self._fields["kind"]] = self._fields
        self._fields = fields
        self._lay_out()

    def _choose_kind(self, event: Any) -> None:
        fields = self._fields_by_kind.get(event.value) or _example_fields(event.value)
        self._switch_to(fields | {"language": self._locale.language})

    def _choose_language(self, event: Any) -> None:
        self._fields["language"] = event.value
        self._lay_out()

    async def _load_design(self, event: Any) -> None:
        try:
            data = read_content(await event.file.read(), event.file.name)
            check_size(data)
            fields = typed(kinds.kind_of(data).params, data)
        except (DesignError, TypeError) as error:
            self._upload.reset()
            show_failure(said(error, self._locale.language), self._locale)
            return
        self._switch_to({"language": self._locale.language} | fields)

    def _save_design(self) -> None:
        """A design with mistakes is saved as it was typed."""
        data = overridden({}, self._fields)
        with suppress(DesignError):
            tidy = kinds.read_design(data).model_dump(mode="json", exclude_unset=True)
            data = {name: value for name, value in tidy.items() if name in data}
        ui.download.content(toml_text(data), f"{self._fields['kind']}.toml")

    def _keep_button_text(self) -> str:
        return self._locale("web.drop" if self._kept else "web.keep")

    def _toggle_kept(self) -> None:
        if dropped := self._kept:
            self._kept = None
            self._delete_unused_meshes(dropped.mesh_token)
        elif self._results:
            self._kept = KeptDesign(self._results, mesh_token=None)
            if self._model and self._model.design == self._results.design:
                self._kept.mesh_token = self._model.token
        self._keep_button.text = self._keep_button_text()
        self._show_kept_model()
        self._show_results()

    def _show_kept_model(self) -> None:
        token = self._kept.mesh_token if self._kept else None
        self._model_view.show_kept(self._pool.files.urls(token) if token else [])

    def _show_results(self) -> None:
        if self._results:
            kept = self._kept.results if self._kept else None
            self._results_panel.show(self._results, kept)
            self._plots_panel.show(self._results, kept)

    async def _calculate(self) -> None:
        try:
            results = await self._pool.calculate(self._fields)
        except (MechdraftError, WorkerLost) as error:
            if not self._calculation_job.pending:
                self._show_calculation_error(error)
            return
        if self._calculation_job.pending:
            return
        self._results = results
        self._form.show_mistakes(None)
        self._form.show_chosen(results)
        self._show_results()
        self._mesh_job.request()

    def _show_calculation_error(self, error: Exception) -> None:
        self._results = None
        self._form.show_mistakes(error)
        self._results_panel.show_error(failure_text(error, self._locale), offer_retry=isinstance(error, WorkerLost))

    async def _mesh(self) -> None:
        design = self._current_design()
        if design is None or (self._model and self._model.design == design):
            self._model_view.status.text = ""
            return
        self._model_view.status.text = self._locale("web.modelling")
        try:
            model = await self._pool.mesh(design)
        except (MechdraftError, WorkerLost, OSError) as error:
            self._model_view.status.text = failure_text(error, self._locale)
            self._results_panel.retry_button.visible = isinstance(error, WorkerLost)
            return
        if self._kept and self._kept.results.design == design and not self._kept.mesh_token:
            self._kept.mesh_token = model.token
            self._show_kept_model()
        if self._mesh_job.pending or self._fields["kind"] != design.kind:
            self._delete_unused_meshes(model.token)
            return
        self._replace_model(model)
        self._model_view.status.text = ""
        self._model_view.show_current(self._pool.files.urls(model.token), model.parts)
        if self._motion:
            self._model_view.motion_slider.value = getattr(design, self._motion.name) % 360

    async def _pose(self) -> None:
        model = self._model
        if not model:
            return
        try:
            matrices = await self._pool.pose(model.design, self._model_view.motion_slider.value)
        except (MechdraftError, WorkerLost) as error:
            self._model_view.status.text = failure_text(error, self._locale)
            return
        if self._model is model:
            self._model_view.pose(matrices)

    def _replace_model(self, model: MeshedModel | None) -> None:
        earlier = self._model
        self._model = model
        if earlier:
            self._delete_unused_meshes(earlier.token)

    def _used_mesh_tokens(self) -> set[str]:
        tokens = set()
        if self._model:
            tokens.add(self._model.token)
        if self._kept and self._kept.mesh_token:
            tokens.add(self._kept.mesh_token)
        return tokens

    def _delete_unused_meshes(self, token: str | None) -> None:
        if token and token not in self._used_mesh_tokens():
            self._pool.files.delete(token)

    def _delete_files(self) -> None:
        self._build_controls.delete_files()
        for token in self._used_mesh_tokens():
            self._pool.files.delete(token)
