"""Lets through only what comes from the page itself, so that no other site can reach the server."""

from collections.abc import Awaitable, Callable, MutableMapping
from typing import Any

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse

Message = MutableMapping[str, Any]
MOST_UPLOAD = 1_000_000


class Guard:
    """An ASGI application round another."""

    def __init__(self, inner: Callable[..., Awaitable[None]], port: int) -> None:
        self.inner = inner
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    def _refusal(self, headers: Headers) -> tuple[int, str] | None:
        origins = {None, *(f"http://{host}" for host in self.hosts)}
        embedded = (
            headers.get("sec-fetch-site") in ("cross-site", "same-site") and headers.get("sec-fetch-dest") != "document"
        )
        if headers.get("host", "").lower() not in self.hosts or headers.get("origin") not in origins or embedded:
            return 403, "This page answers only at its own address."
        length = headers.get("content-length", "0")
        if not length.isdigit() or int(length) > MOST_UPLOAD or "transfer-encoding" in headers:
            return 413, "The request is too large."
        return None

    async def __call__(self, scope: Message, receive: Any, send: Callable[[Message], Awaitable[None]]) -> None:
        async def unframed(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message)["X-Frame-Options"] = "SAMEORIGIN"
            await send(message)

        refusal = scope["type"] != "lifespan" and self._refusal(Headers(scope=scope))
        if not refusal:
            await self.inner(scope, receive, unframed)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close", "code": 1008})
        else:
            await PlainTextResponse(refusal[1], refusal[0])(scope, receive, send)
