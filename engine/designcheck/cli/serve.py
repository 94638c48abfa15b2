"""`designcheck serve`."""

from pathlib import Path

from designcheck.cli.options import Flag
from designcheck.errors import require_extra


def serve(
    path: Path | None = None,
    /,
    *,
    port: int | None = None,
    no_open: Flag = False,
) -> int:
    """Open the workbench in a browser: edit specs in a form, and see the findings as you type.

    Prints its address, and runs until Ctrl-C.

    Parameters
    ----------
    path
        A folder of specs, or one spec. By default, the specs that the settings name, or the working folder.
    port
        The port on 127.0.0.1, or 0 for any free port. By default 8347, or the next port that is free.
    no_open
        Do not open a browser.
    """
    require_extra("workbench", "starlette", "uvicorn", "jinja2", "latex2mathml")
    import threading
    import webbrowser

    from designcheck.workbench.project import OpenProject
    from designcheck.workbench.server import Server

    server = Server(OpenProject(path), port)
    print(f"The workbench is at {server.address}", flush=True)
    if not no_open:
        threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
    server.run()
    return 0
