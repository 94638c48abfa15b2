"""The web application, which serves the page, its static files and its requests."""

import os
import threading
import traceback
from collections.abc import Sequence
from pathlib import Path

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from designcheck.errors import InputError
from designcheck.evaluation.allocator import with_room_for_frames
from designcheck.reports import calculation
from designcheck.workbench.actions import Actions
from designcheck.workbench.project import OpenProject
from designcheck.workbench.saving import ChangedOnDiskError, version_of

_STATIC = Path(__file__).parent / "static"
# The types are listed here, since on Windows `mimetypes` may report a script as plain text.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def _refusal(status: int, messages: Sequence[str]) -> Response:
    return JSONResponse({"errors": messages}, status)


def app_of(project: OpenProject, token: str) -> Starlette:
    files = {path.name: path for path in _STATIC.iterdir() if path.suffix in _TYPES}
    files["report.css"] = Path(calculation.__file__).parent / "report.css"
    actions = Actions(project).by_name()
    # The project's caches and its draft are not safe in two threads at once.
    one_at_a_time = threading.Lock()

    async def page(_: Request) -> Response:
        template = (_STATIC / "index.html").read_text(encoding="utf-8")
        return HTMLResponse(template.format(token=token, project=version_of(os.fsencode(project.root))[:16]))

    async def static(request: Request) -> Response:
        path = files.get(request.path_params["name"])
        return (
            Response(path.read_bytes(), media_type=_TYPES[path.suffix]) if path else Response(status_code=404)
        )

    def answer(name: str, body: bytes) -> Response:
        model, action = actions[name]
        try:
            asked = model.model_validate_json(body)
        except ValidationError as error:
            return _refusal(400, [f"the request is malformed: {error.errors()[0]['msg']}"])
        try:
            with one_at_a_time:
                project.watch.refresh()
                done = with_room_for_frames(action, asked)
            return (
                Response(done, media_type="application/pdf")
                if isinstance(done, bytes)
                else JSONResponse(done)
            )
        except InputError as error:
            return _refusal(422, [problem.message for problem in error.problems])
        except ChangedOnDiskError:
            return _refusal(409, ["the file has changed on disk, so it was not overwritten"])
        except Exception as error:
            if os.environ.get("DESIGNCHECK_DEBUG"):
                traceback.print_exc()
            hint = "If your input is correct, report this with the traceback that DESIGNCHECK_DEBUG=1 prints."
            return _refusal(500, [f"designcheck could not finish: {error!r}. {hint}"])

    async def api(request: Request) -> Response:
        if (name := request.path_params["name"]) not in actions:
            return Response(status_code=404)
        return await run_in_threadpool(answer, name, await request.body())

    return Starlette(
        routes=[
            Route("/", page),
            Route(f"/{token}/static/{{name}}", static),
            Route(f"/{token}/api/{{name}}", api, methods=["POST"]),
        ]
    )
