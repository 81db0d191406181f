"""Options that several commands share, and the one way that a result is shown."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

import sealpick

if TYPE_CHECKING:
    from sealpick.reports.sheet import Sheet

Function = TypeVar("Function", bound=Callable[..., Any])
Decorator = Callable[[Function], Function]

FILE = click.Path(dir_okay=False, path_type=Path)


def group(*decorators: Decorator[Any]) -> Callable[[Function], Function]:
    def apply(function: Function) -> Function:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return apply


def one_of(*choices: str) -> click.Choice[str]:
    return click.Choice(choices, case_sensitive=False)


def length(name: str, about: str, metavar: str = "LENGTH") -> Callable[[Function], Function]:
    return click.option(name, metavar=metavar, help=about)


output_format = click.option(
    "--format", "form", type=one_of("text", "json"), default="text", help="Default: text."
)
output = group(
    output_format,
    click.option(
        "--units",
        type=one_of("in", "mm"),
        help="For output and bare numbers. in (default): inches, F, psi. mm: millimetres, C, bar.",
    ),
    click.pass_obj,
)
hardware = group(
    length("--rod", 'Rod diameter: 1.980, 2-1/2", 63.5mm.'),
    length("--bore", "Bore diameter. Either may be limits: 4.030:4.034."),
)
service = group(
    click.option(
        "--fluid", multiple=True, metavar="NAME", help="A trade name or a class. Repeat it for several."
    ),
    click.option("--temp", metavar="TEMP", help="The hottest that the seal gets: 180, 82C."),
    click.option("--min-temp", metavar="TEMP", help="The coldest."),
    click.option("--pressure", metavar="PRESSURE", help="The peak pressure: 3000, 207bar, 20MPa."),
)
KINDS = ("polypak", "u-cup", "o-ring", "wiper", "wear-ring", "capped")
kind = click.option("--kind", type=one_of(*KINDS), help="Only this kind of part.")
paper = click.option(
    "--paper", type=one_of("letter", "a4"), help="For a PDF. Default: letter, or a4 with --units mm."
)
explain = click.option("--explain", is_flag=True, help="Add the arithmetic and the source of each figure.")
limit = click.option(
    "--limit",
    type=click.IntRange(0, 10**9),
    default=100,
    metavar="N",
    help="Show at most N (default 100; 0 shows all).",
)
table = group(
    click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="FIELD=HEADER",
        help="Say which column is which; FIELD= ignores one. Repeatable.",
    ),
    click.option("--encoding", metavar="NAME", help="For text that is not UTF-8, UTF-16 or Windows-1252."),
)


def say(text: str) -> None:
    # Not click.echo, which writes UTF-8 to a stream that asks for ASCII.
    print(text, flush=True)


def show(form: str, sheet: "Callable[[], Sheet | str]", data: Callable[[], object]) -> None:
    from sealpick.reports.formats.text import sheet_text

    if form == "json":
        say(json.dumps(data(), indent=2))
    else:
        say(said if isinstance(said := sheet(), str) else sheet_text(said))


def answer(result: Any, form: str, sheet: "Callable[[Any], Sheet]") -> None:
    """Show a query's result, and exit with 1 if there is no fit."""
    show(form, lambda: sheet(result), lambda: sealpick.to_dict(result))
    if getattr(result, "status", None) == "no_fit":
        click.get_current_context().exit(1)


def protect(db: str | None, outputs: list[Path], *inputs: Path) -> None:
    """No output may land on an input or on the database."""
    from sealpick.files.writing import refuse_to_overwrite
    from sealpick.store.database import open_database

    for path in outputs:
        refuse_to_overwrite(path, [*inputs, open_database(db).path])
