"""A Sheet as HTML, from templates that the web page shares. All text is escaped unless it is our own SVG."""

from collections.abc import Iterable, Iterator
from functools import cache

from jinja2 import BaseLoader, ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from sealpick.reports.formats.svg import svg
from sealpick.reports.sheet import INDEPENDENT, STATUS, Sheet, filled
from sealpick.values.options import Medium, spelled


@cache
def environment(medium: Medium = "paper", *more: BaseLoader) -> Environment:
    templates = Environment(
        loader=ChoiceLoader([*more, PackageLoader("sealpick.reports.formats")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.filters.update(
        spelled=lambda words: spelled(str(words), medium),
        svg=lambda picture: Markup(svg([picture], links=medium == "page")),
        block=lambda block: type(block).__name__,
        anchor=lambda key: key.replace(" ", "-"),
    )
    templates.globals.update(
        STATUS=STATUS, INDEPENDENT=INDEPENDENT, filled=filled, on_paper=medium == "paper"
    )
    return templates


def sheet_html(sheets: Iterable[Sheet], title: str) -> Iterator[bytes]:
    return map(str.encode, environment().get_template("report.html").generate(sheets=sheets, title=title))
