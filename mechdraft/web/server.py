"""Starting the server, on this computer's loopback address alone."""

import signal
import socket
import tempfile
import threading
import webbrowser
from contextlib import suppress
from importlib import resources
from pathlib import Path

import uvicorn
from fastapi import FastAPI, HTTPException
from fastapi.responses import FileResponse, Response
from nicegui import binding, ui

from mechdraft.errors import DesignError
from mechdraft.web.guard import Guard
from mechdraft.web.studio import Studio
from mechdraft.web.tab import Tab

USUAL_PORT = 8765


def _listening(port: int | None) -> socket.socket:
    """Without a port, on the usual one or else on any that is free."""
    for each in (USUAL_PORT, 0) if port is None else (port,):
        try:
            return socket.create_server(("127.0.0.1", each))
        except OSError as error:
            cause = (error.strerror or str(error)).partition(" (")[0]
    raise DesignError(f"--port: cannot listen on {port}: {cause}")


def _application(studio: Studio) -> FastAPI:
    application, static = FastAPI(openapi_url=None), resources.files(__package__)

    @application.get("/built/{token}/{name:path}")
    def built(token: str, name: str) -> FileResponse:
        if not (path := studio.file(token, name)):
            raise HTTPException(404)
        return FileResponse(path)

    @application.get("/viewer.js")
    def viewer() -> Response:
        return Response((static / "viewer.js").read_bytes(), media_type="text/javascript")

    def page() -> None:
        ui.add_css((static / "page.css").read_text(encoding="utf-8"))
        Tab(studio)

    binding.MAX_PROPAGATION_TIME = 10  # or it warns on the terminal whenever the workers keep the cores busy
    ui.page("/", response_timeout=30)(page)
    ui.run_with(application, title="mechdraft", favicon="⚙️", reconnect_timeout=600, show_welcome_message=False)
    return application


def serve(port: int | None, browser: bool) -> None:
    """Until Ctrl-C."""
    with (
        _listening(port) as listener,
        tempfile.TemporaryDirectory(prefix="mechdraft-", ignore_cleanup_errors=True) as folder,
    ):
        port, studio = listener.getsockname()[1], Studio(Path(folder))
        try:
            guarded = Guard(_application(studio), port)
            print(f"mechdraft is at http://127.0.0.1:{port}/ until Ctrl-C", flush=True)
            if browser:
                threading.Thread(target=webbrowser.open, args=(f"http://127.0.0.1:{port}/",), daemon=True).start()
            with suppress(KeyboardInterrupt):
                signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the built files are removed
                uvicorn.Server(uvicorn.Config(guarded, log_level="warning", timeout_graceful_shutdown=1)).run(
                    [listener]
                )
        finally:
            studio.close()
