"""Refuses every request that does not come from the page which this process opened.

Listening on 127.0.0.1 is not enough, because other web sites and other users of the computer can reach it.
"""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from designcheck import limits

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_TOO_LARGE = 413, f"The request is larger than the limit of {limits.REQUEST_BYTES >> 20} MiB."


class Guard:
    """Checks each request's host, origin, secret token and size, and adds security headers to the response.

    The token is in the page's query string, and starts the path of every other request. It cannot be a
    cookie, since a browser sends a cookie to every port of the host.
    """

    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self.app, self.token = app, token
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        request = Request(scope, receive)
        refusal, body = self._refusal(request), bytearray()
        try:
            if not refusal:
                async for chunk in request.stream():
                    body += chunk
                    if len(body) > limits.REQUEST_BYTES:
                        refusal = _TOO_LARGE
                        break
        except ClientDisconnect:
            return
        if refusal:
            status, reason = refusal
            await PlainTextResponse(reason, status, {"Connection": "close"})(scope, receive, with_headers)
            return
        unread = [{"type": "http.request", "body": bytes(body)}]

        async def replay_body() -> Message:
            return unread.pop() if unread else await receive()

        await self.app(scope, replay_body, with_headers)

    def _refusal(self, request: Request) -> tuple[int, str] | None:
        host, path = request.headers.get("host", "").lower(), request.scope["path"]
        if host not in self.hosts:
            return 403, "The workbench answers only to its own address."
        if request.headers.get("origin", f"http://{host}") != f"http://{host}":
            return 403, "The workbench answers only to its own page."
        token = request.query_params.get("token", "") if path == "/" else path[1:].partition("/")[0]
        if not secrets.compare_digest(token.encode(errors="replace"), self.token.encode()):
            return 403, "Open the address that `designcheck serve` printed, with its token."
        return _TOO_LARGE if int(request.headers.get("content-length", 0)) > limits.REQUEST_BYTES else None
