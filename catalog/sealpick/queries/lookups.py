"""`fluids`, `fluid_matrix` and `materials`: what the catalog knows."""

from collections.abc import Sequence
from difflib import get_close_matches

from sealpick.engineering.fluids import searching
from sealpick.engineering.fluids.index import index_of, key_of
from sealpick.engineering.fluids.matching import match
from sealpick.engineering.materials import compounds as ranking
from sealpick.engineering.materials import findings as material_findings
from sealpick.engineering.materials.compatibility import rate, wetted_by
from sealpick.engineering.materials.findings import EPR
from sealpick.engineering.materials.service import service_findings
from sealpick.queries.question import Question
from sealpick.store.catalog import Catalog
from sealpick.store.database import Target, open_database
from sealpick.values.errors import InputError, quoted
from sealpick.values.findings import worst_first
from sealpick.values.lookups import Cell, FluidMatch, FluidSearch, MaterialList, Matrix, Verdict
from sealpick.values.notation import Value

MOST_MATCHES = 25


def class_key(catalog: Catalog, text: str) -> str:
    key = index_of(catalog).classes.get(key_of(text))
    if key is None:
        near = get_close_matches(text.lower(), catalog.classes, 3)
        hint = f"Did you mean {' or '.join(near)}?" if near else f"Use {', '.join(catalog.classes)}."
        raise InputError(f"There is no fluid class {quoted(text)}. {hint}", "class")
    return key


def fluids(
    query: str = "", *, fluid_class: str | None = None, units: str | None = None, db: Target = None
) -> FluidSearch:
    """The listed names near `query`, best first, or every name if there is none.

    >>> fluids("skydrl").matches[0].fluid_class
    'phosphate-ester-aircraft'
    """
    catalog = open_database(db).catalog()
    question = Question({"query": query, "class": fluid_class, "units": units})
    text = question.texts.get("query", "")
    found = searching.search(catalog, text) if text else [(entry, 100) for entry in index_of(catalog).entries]
    meant = match(catalog, text).fluid if text else None
    if meant and not meant.names:  # a class key lists its members first
        members = [
            (entry, 100) for entry in index_of(catalog).entries if entry.fluid_class == meant.fluid_class
        ]
        found = members + [pair for pair in found if pair[0].fluid_class != meant.fluid_class]
    if "class" in question.texts:
        key = class_key(catalog, question.texts["class"])
        found = [pair for pair in found if pair[0].fluid_class == key]
    own, matches = _own_cells(catalog), []
    for entry, score in found[: MOST_MATCHES if text else None]:
        row = catalog.classes.get(entry.fluid_class or "")
        cells = _cells(catalog, row.key) if row else ()
        cells += tuple(
            cell for cell in own if row and cell.fluid_class == row.key and cell.fluid in (None, entry.name)
        )
        title = row.title if row else "Chemistry not known"
        matches.append(
            FluidMatch(entry.name, entry.fluid_class, title, score, entry.source, entry.own, cells)
        )
    return FluidSearch(
        question.units, text, meant.fluid_class if meant else None, tuple(matches), _families(catalog)
    )


def fluid_matrix(*, fluid_class: str | None = None, units: str | None = None, db: Target = None) -> Matrix:
    """Every polymer in every class of fluid, with the shop's own ratings beside them."""
    catalog = open_database(db).catalog()
    question = Question({"class": fluid_class, "units": units})
    keys = (
        [class_key(catalog, question.texts["class"])] if "class" in question.texts else list(catalog.classes)
    )
    cells = tuple(cell for key in keys for cell in _cells(catalog, key))
    used = {key for cell in cells for key in cell.source.split()}
    return Matrix(
        question.units,
        tuple((key, catalog.classes[key].title) for key in keys),
        _families(catalog),
        cells,
        tuple(cell for cell in _own_cells(catalog) if cell.fluid_class in keys),
        tuple(
            (key, f"{catalog.citation(key)} ({row.standing})")
            for key, row in catalog.sources.items()
            if key in used
        ),
    )


def _families(catalog: Catalog) -> tuple[tuple[str, str], ...]:
    return tuple((key, row.title) for key, row in catalog.families.items())


def _cells(catalog: Catalog, fluid_class: str) -> tuple[Cell, ...]:
    rows = (catalog.ratings[fluid_class, family] for family in catalog.families)
    return tuple(
        Cell(r.fluid_class, r.family, r.rating, r.basis, r.max_temp_f, r.note, r.source or "") for r in rows
    )


def _own_cells(catalog: Catalog) -> list[Cell]:
    cells = []
    for own in catalog.own.ratings:
        compound, fluid = catalog.compounds.get(own.material), match(catalog, own.fluid).fluid
        if fluid:
            name = None if own.fluid in catalog.classes else own.fluid
            family, code = (compound.family or "", compound.code) if compound else (own.material, None)
            cells.append(
                Cell(
                    fluid.fluid_class,
                    family,
                    own.rating,
                    "shop",
                    own.max_temp_f,
                    None,
                    own.source,
                    code,
                    name,
                )
            )
    return cells


def materials(
    name: str | None = None,
    *,
    fluid: str | Sequence[str] | None = None,
    temp: Value | None = None,
    min_temp: Value | None = None,
    pressure: Value | None = None,
    units: str | None = None,
    db: Target = None,
) -> MaterialList:
    """The compounds, or those of one `name`, judged for as much of a service as is given. Best first.

    >>> materials(fluid="skydrol", temp=160).materials[0].material.compound
    'E4207A90'
    """
    catalog = open_database(db).catalog()
    question = Question(
        {
            "material": name,
            "fluid": fluid,
            "temp": temp,
            "min_temp": min_temp,
            "pressure": pressure,
            "units": units,
        }
    )
    service, asked = question.service(catalog), question.compounds(catalog)
    wetted, heat = wetted_by(catalog, service.fluids), ranking.heat_of(service)
    rows = [row for row in catalog.compounds.values() if not asked or row.code in asked]
    rated = {row.code: rate(catalog, row, wetted, heat, question.units) for row in rows}
    rows.sort(
        key=lambda row: (
            bool(rated[row.code].reason),
            not row.described,
            ranking.merit(rated[row.code], service.pressure),
        )
    )
    verdicts = tuple(
        Verdict(
            each.material,
            each.reason,
            not each.reason and ranking.needs_backup(each.material, service.pressure),
        )
        for each in (rated[row.code] for row in rows)
    )
    findings = service_findings(catalog, service, question.units)
    findings += material_findings.pressure_findings(catalog, None, service, question.units)
    findings += [EPR] * any(
        "epr" in (each.material.family, each.material.o_spring) for each in verdicts if not each.reason
    )
    return MaterialList(
        units=question.units, service=service, materials=verdicts, findings=worst_first(findings)
    )
