"""HTML, from the templates that the web page shares. All text is escaped unless it is our own SVG."""

from functools import cache

from jinja2 import BaseLoader, ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from sealpick.reports import explain, phrases
from sealpick.reports.drawing.gland import draw_gland
from sealpick.reports.drawing.svg import svg
from sealpick.reports.phrases import Heading
from sealpick.values import units as show
from sealpick.values.answers import Answer


@cache
def environment(*more: BaseLoader) -> Environment:
    loader = ChoiceLoader([*more, PackageLoader("sealpick.reports")])
    templates = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.globals.update(
        phrases=phrases,
        explain=explain,
        show=show,
        drawing=lambda seal, units: Markup(svg([draw_gland(seal, units)])),
    )
    return templates


def answer_html(answer: Answer, heading: Heading) -> bytes:
    return environment().get_template("report.html").render(answer=answer, heading=heading).encode()
