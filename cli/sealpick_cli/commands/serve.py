"""`serve`."""

import socket
from contextlib import suppress

import click

LOOPBACK = "127.0.0.1"


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8765, metavar="N", help="Default: 8765.")
@click.option(
    "--host", metavar="ADDRESS", help="Serve other computers too, such as 0.0.0.0. Reading needs no login."
)
@click.option(
    "--passcode",
    envvar="SEALPICK_PASSCODE",
    metavar="TEXT",
    help="Let other computers save too, once they enter this. Or set SEALPICK_PASSCODE.",
)
@click.option("--read-only", is_flag=True, help="Let nobody change what is stored.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@click.pass_obj
def serve(
    db: str | None, port: int, host: str | None, passcode: str | None, read_only: bool, no_browser: bool
) -> None:
    """Open the web page. Only this computer may change what is stored, unless there is a passcode."""
    import gc
    import threading
    import webbrowser

    from sealpick.store.database import open_database
    from sealpick.values.errors import InputError, missing_extra, quoted

    try:
        import python_multipart  # noqa: F401  (uploads need it)
        import uvicorn

        from sealpick_cli.web.access import Access
        from sealpick_cli.web.app import create_app
    except ImportError:
        raise missing_extra("web", "The web page") from None

    open_database(db).catalog()  # a bad database is refused here, and not on every page
    address = host or LOOPBACK
    try:
        family = socket.AF_INET6 if ":" in address else socket.AF_INET
        listener = socket.create_server((address, port), family=family)
    except (OSError, UnicodeError, TypeError) as error:
        reason = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise InputError(
            f"Cannot listen on {quoted(address)}, port {port}: {reason}. Try another --port or --host."
        ) from None
    # Connections inherit this. Without it, each small reply waits some 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if host:
        click.echo(
            f"Warning: there is no login. Anyone who can reach {host} can read jobs and stock.", err=True
        )
    local = {"0.0.0.0": LOOPBACK, "::": "[::1]"}.get(address, f"[{address}]" if ":" in address else address)
    url = f"http://{local}:{listener.getsockname()[1]}/"
    app = create_app(
        db,
        (host, socket.gethostname(), f"{socket.gethostname()}.local") if host else (),
        Access(passcode, read_only=read_only),
    )
    gc.freeze()
    gc.set_threshold(10_000)  # a short run hardly collects, but a server must
    click.echo(f"sealpick is at {url} (Ctrl+C stops it)")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    config = uvicorn.Config(
        app, log_level="warning", access_log=False, server_header=False, ws="none", proxy_headers=False
    )
    with listener, suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])
