"""The JSON routes: a command's options in, and that command's JSON out."""

from collections.abc import Iterable
from typing import Any

import click
from fastapi import APIRouter, Request
from fastapi.responses import JSONResponse

import sealpick
from sealpick.queries.lookups import fluid_matrix
from sealpick.queries.options import OPTIONS
from sealpick.queries.question import Question
from sealpick.values.errors import InputError
from sealpick.values.notation import label
from sealpick_cli.commands import lookups, selection
from sealpick_cli.web import schemas
from sealpick_cli.web.parameters import ask, options_of

router = APIRouter(prefix="/api")

_FLUID_OPTIONS = ("query", "class", "matrix", "units")


def _described(command: click.Command, names: Iterable[str], reply: Any) -> dict[str, Any]:
    """A route's OpenAPI entry, with its parameters described by the command's own help."""
    given = {parameter.opts[0].lstrip("-"): parameter for parameter in command.params}
    parameters = []
    for name in map(label, names):
        schema: dict[str, Any] = {"type": "boolean" if getattr(given[name], "is_flag", False) else "string"}
        if choices := getattr(given[name].type, "choices", None):
            schema["enum"] = list(choices)
        parameters.append(
            {
                "name": name,
                "in": "query",
                "description": getattr(given[name], "help", None) or "A fluid's name, or part of one.",
                "schema": {"type": "array", "items": schema} if name == "fluid" else schema,
            }
        )
    return {
        "description": (command.help or "").partition("\n")[0],
        "responses": {200: {"model": reply}, "4XX": {"model": schemas.Refusal}},
        "openapi_extra": {"parameters": parameters},
    }


@router.get("/select", **_described(selection.select, OPTIONS["select"], schemas.Selection))
def select(request: Request) -> JSONResponse:
    return JSONResponse(sealpick.to_dict(ask(request, "select")))


@router.get("/identify", **_described(selection.identify, OPTIONS["identify"], schemas.Identification))
def identify(request: Request) -> JSONResponse:
    return JSONResponse(sealpick.to_dict(ask(request, "identify")))


@router.get("/fluids", **_described(lookups.fluids, _FLUID_OPTIONS, schemas.FluidSearch | schemas.Matrix))
def fluids(request: Request) -> JSONResponse:
    given = options_of(request, _FLUID_OPTIONS)
    scope = {"fluid_class": given.get("class"), "units": given.get("units"), "db": request.app.state.db}
    if not Question(given).flag("matrix"):
        return JSONResponse(sealpick.to_dict(sealpick.fluids(given.get("query", ""), **scope)))
    if "query" in given:
        raise InputError("matrix takes no query. Narrow it with class.", "query")
    return JSONResponse(sealpick.to_dict(fluid_matrix(**scope)))


@router.get("/health", description="An empty reply, which shows that the server is up.")
async def health() -> JSONResponse:
    return JSONResponse({})


def refusal(error: Exception, message: str, status: int) -> JSONResponse:
    choices = [{"name": name, "class": key} for name, key in getattr(error, "choices", ())]
    field = getattr(error, "field", None)
    return JSONResponse(
        {"status": "error", "message": message, "field": field and label(field), "choices": choices}, status
    )
