"""Runs the workbench on a port of 127.0.0.1."""

import secrets
import socket
from urllib.parse import quote

import uvicorn

from designcheck.errors import input_error
from designcheck.workbench.app import app_of
from designcheck.workbench.guard import Guard
from designcheck.workbench.project import OpenProject

_LOOPBACK = "127.0.0.1"
# A browser stores unsaved edits for each port, so the same port is tried first each time.
_USUAL_PORTS = (*range(8347, 8357), 0)


def _listen(port: int | None) -> socket.socket:
    for number in _USUAL_PORTS if port is None else (port,):
        try:
            listener = socket.create_server((_LOOPBACK, number))
        except (OSError, OverflowError) as error:
            reason = getattr(error, "strerror", None) or "there is no such port"
        else:
            # Without this option, the body of each response is sent 40 ms after its headers.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise input_error(f"port {port} cannot be used: {reason}", "Name another, or 0 for any free one.")


class Server:
    """The workbench's server. It listens from the start, so a browser may open `address` before `run`."""

    def __init__(self, project: OpenProject, port: int | None = None) -> None:
        self.listener, token = _listen(port), secrets.token_urlsafe(24)
        port = int(self.listener.getsockname()[1])
        self.address = f"http://{_LOOPBACK}:{port}/?token={token}"
        if project.first:
            self.address += f"#file={quote(project.first)}"
        settings = uvicorn.Config(
            Guard(app_of(project, token), token, port),
            log_level="error",
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        self._uvicorn = uvicorn.Server(settings)

    def run(self) -> None:
        """Serve until Ctrl-C, or until another thread calls `stop`."""
        with self.listener:
            self._uvicorn.run([self.listener])

    def stop(self) -> None:
        self._uvicorn.should_exit = True
