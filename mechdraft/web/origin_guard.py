"""Lets through only what comes from the page itself, so that no other site can reach the server."""

from collections.abc import Awaitable, Callable, MutableMapping
from typing import Any

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse

Message = MutableMapping[str, Any]
MOST_REQUEST_BYTES = 1_000_000


class OriginGuard:
    """An ASGI application that refuses foreign and oversized requests, and passes the others to `inner`."""

    def __init__(self, inner: Callable[..., Awaitable[None]], port: int) -> None:
        self.inner = inner
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    def _refusal(self, headers: Headers) -> tuple[int, str] | None:
        """Return the status and the text with which to refuse a request, or None to let it through."""
        origins = {None, *(f"http://{host}" for host in self.hosts)}
        from_other_site = headers.get("sec-fetch-site") in ("cross-site", "same-site")
        embedded = from_other_site and headers.get("sec-fetch-dest") != "document"
        if headers.get("host", "").lower() not in self.hosts or headers.get("origin") not in origins or embedded:
            return 403, "This page answers only at its own address."
        length = headers.get("content-length", "0")
        if not length.isdigit() or int(length) > MOST_REQUEST_BYTES or "transfer-encoding" in headers:
            return 413, "The request is too large."
        return None

    async def __call__(self, scope: Message, receive: Any, send: Callable[[Message], Awaitable[None]]) -> None:
        async def send_with_frame_policy(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message)["X-Frame-Options"] = "SAMEORIGIN"
            await send(message)

        refusal = None if scope["type"] == "lifespan" else self._refusal(Headers(scope=scope))
        if not refusal:
            await self.inner(scope, receive, send_with_frame_policy)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close", "code": 1008})
        else:
            status, text = refusal
            await PlainTextResponse(text, status_code=status)(scope, receive, send)
