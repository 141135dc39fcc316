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
from mechdraft.exporters.page.viewer_scripts import three_js_source, viewer_source
from mechdraft.language.messages import message, system_cause
from mechdraft.web.built_files import BuiltFiles
from mechdraft.web.origin_guard import OriginGuard
from mechdraft.web.remembered import recalled
from mechdraft.web.tab import BrowserTab
from mechdraft.web.worker_pool import WorkerPool

USUAL_PORT = 8765


def _listening_socket(port: int | None) -> socket.socket:
    """Without a port, it listens on the usual one or else on any that is free."""
    for each in (USUAL_PORT, 0) if port is None else (port,):
        try:
            return socket.create_server(("127.0.0.1", each))
        except OSError as error:
            cause = system_cause(error)
    raise DesignError(message("--port: cannot listen on {port}: {cause}", port=port, cause=cause))


def _application(pool: WorkerPool) -> FastAPI:
    application = FastAPI(openapi_url=None)
    three_js = three_js_source()

    @application.get("/built/{token}/{name:path}")
    def built_file(token: str, name: str) -> FileResponse:
        if not (path := pool.files.path(token, name)):
            raise HTTPException(404)
        return FileResponse(path)

    @application.get("/viewer.js")
    def viewer_script() -> Response:
        return Response(viewer_source(), media_type="text/javascript")

    @application.get("/three.js")
    def three_js_script() -> Response:
        return Response(three_js, media_type="text/javascript")

    async def page() -> None:
        ui.add_css((resources.files(__package__) / "page.css").read_text(encoding="utf-8"))
        await ui.context.client.connected()
        BrowserTab(pool, await recalled())

    binding.MAX_PROPAGATION_TIME = 10  # or it warns on the terminal whenever the workers keep the cores busy
    ui.page("/", response_timeout=30)(page)
    ui.run_with(application, title="mechdraft", favicon="⚙️", reconnect_timeout=600, show_welcome_message=False)
    return application


def serve(port: int | None, browser: bool) -> None:
    """Serve the page until Ctrl-C, and open it in the user's browser if `browser` is true."""
    with (
        _listening_socket(port) as listener,
        tempfile.TemporaryDirectory(prefix="mechdraft-", ignore_cleanup_errors=True) as folder,
    ):
        port = listener.getsockname()[1]
        address = f"http://127.0.0.1:{port}/"
        pool = WorkerPool(BuiltFiles(Path(folder)))
        try:
            guarded = OriginGuard(_application(pool), port)
            print(f"mechdraft is at {address} until Ctrl-C", flush=True)
            if browser:
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            with suppress(KeyboardInterrupt):
                signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the built files are removed
                config = uvicorn.Config(guarded, log_level="warning", timeout_graceful_shutdown=1)
                uvicorn.Server(config).run([listener])
        finally:
            pool.close()
