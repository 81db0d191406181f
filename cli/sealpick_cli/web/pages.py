"""The pages. They are rendered here, from the same macros and drawing as the reports."""

from functools import cache
from importlib.util import find_spec

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader
from markupsafe import Markup

import sealpick
from sealpick.engineering.parts import ring_grooves
from sealpick.files.workbooks import sheets
from sealpick.queries import jobs, lookups
from sealpick.reports.drawing.gland import draw_where_to_measure
from sealpick.reports.formats import html
from sealpick.reports.formats.svg import svg
from sealpick.reports.sheets import phrases
from sealpick.reports.sheets.answer import answer_sheet
from sealpick.store.database import open_database
from sealpick.values import units as show
from sealpick.values.errors import InputError
from sealpick.values.seals import HARDWARE
from sealpick_cli.web.chart import temperature_chart
from sealpick_cli.web.form import Form
from sealpick_cli.web.parameters import ask, query_string

router = APIRouter(include_in_schema=False)

MOST_JOBS = 100


@cache
def _templates() -> Environment:
    templates = html.environment("page", PackageLoader("sealpick_cli.web"))
    templates.globals.update(
        phrases=phrases,
        show=show,
        answer_sheet=answer_sheet,
        has_cad=bool(find_spec("ezdxf")),
        lookup=sheets,
        query_string=query_string,
        sketches={position: Markup(svg([draw_where_to_measure(position)])) for position in HARDWARE},
        temperature_chart=temperature_chart,
    )
    return templates


def page(name: str, status: int = 200, **values: object) -> HTMLResponse:
    return HTMLResponse(_templates().get_template(f"{name}.html").render(here=name, **values), status)


def _question_page(request: Request, command: str) -> HTMLResponse:
    form, answer = Form(request), None
    try:
        if request.query_params:
            answer = ask(request, command)
    except InputError as error:
        form.error = error
    rings = {code: code for code in ring_grooves.rings(open_database(request.app.state.db).catalog())}
    return page(command, 400 if form.error else 200, form=form, answer=answer, rings=rings)


@router.get("/")
@router.get("/select")
def select(request: Request) -> HTMLResponse:
    return _question_page(request, "select")


@router.get("/identify")
def identify(request: Request) -> HTMLResponse:
    return _question_page(request, "identify")


@router.get("/fluids")
def fluids(request: Request) -> HTMLResponse:
    form, db, search = Form(request), request.app.state.db, None
    matrix = lookups.fluid_matrix(units=form.value("units"), db=db)
    try:
        if form.value("query"):
            search = sealpick.fluids(form.value("query"), units=matrix.units, db=db)
    except InputError as error:
        form.error = error
    return page("fluids", 400 if form.error else 200, form=form, search=search, matrix=matrix)


@router.get("/jobs")
def saved_jobs(request: Request) -> HTMLResponse:
    form, found = Form(request), []
    try:
        found = jobs.search(form.value("query"), db=request.app.state.db)
    except InputError as error:
        form.error = error
    return page("jobs", 400 if form.error else 200, form=form, jobs=found[:MOST_JOBS], total=len(found))


@router.get("/job")
def saved_job(request: Request) -> HTMLResponse:
    try:
        return page("job", job=jobs.load(Form(request).value("name"), db=request.app.state.db))
    except InputError as error:
        return page("refusal", 404, message=str(error))


@router.get("/answer.css")
def answer_style() -> Response:
    return Response(_templates().get_template("answer.css").render(), media_type="text/css")
