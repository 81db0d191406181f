"""Fluids and materials for the terminal."""

from sealpick.reports import layout, phrases
from sealpick.reports.layout import block, labelled, wrapped
from sealpick.values.results import Cell, FluidMatch, FluidSearch, MaterialList, Matrix
from sealpick.values.units import Units, degrees, plain, temperature

SIGNS = {"recommended": "yes", "conditional": "test", "unsuitable": "NO", "unknown": "?"}
LABELLED = "Ratings are model-labelled from cited sources; they are not the maker's table."


def own_rating(cell: Cell, units: Units) -> str:
    limit = "" if cell.max_temp is None else f" to {temperature(cell.max_temp, units)}"
    return (
        f"{cell.compound or cell.family} is {cell.rating} in "
        f"{cell.fluid or cell.fluid_class}{limit} ({cell.source})"
    )


def suitability(group: list[FluidMatch], search: FluidSearch) -> list[tuple[str, str]]:
    """The polymers under each rating, for matches of one class."""
    families, units = dict(search.families), search.units
    groups: dict[str, list[str]] = {rating: [] for rating in (*SIGNS, "shop's own")}
    for cell in dict.fromkeys(cell for match in group for cell in match.ratings):
        marks = ["inferred"] if cell.basis == "inferred" else []
        marks += [f"to {temperature(cell.max_temp, units)}"] if cell.max_temp else []
        if cell.basis == "shop":
            groups["shop's own"].append(own_rating(cell, units))
        else:
            groups[cell.rating].append(families[cell.family] + (f" ({', '.join(marks)})" if marks else ""))
    return [
        ("not known" if rating == "unknown" else rating, ", ".join(names))
        for rating, names in groups.items()
        if names
    ]


def by_class(search: FluidSearch) -> list[list[FluidMatch]]:
    groups: dict[str | None, list[FluidMatch]] = {}
    for match in search.matches:
        groups.setdefault(match.fluid_class, []).append(match)
    return list(groups.values())


def search_text(search: FluidSearch) -> str:
    lines = []
    if search.query:
        verdict = (
            f"`select` takes {search.query!r} as {search.resolves_to}."
            if search.resolves_to
            else f"`select` would not take {search.query!r}: use a name or a class below."
        )
        lines += wrapped(
            verdict
            if search.matches
            else f"Nothing is near {search.query!r}. `sealpick fluids` lists every class.",
            "",
        )
    for group in by_class(search):
        names = ", ".join(match.name + (" (the shop's own)" if match.own else "") for match in group)
        lines += ["", *wrapped(f"{group[0].fluid_class or 'no class'}: {group[0].title}", "", "    ")]
        lines += labelled([("names", names), *suitability(group, search)])
    return layout.joined([*lines, "", LABELLED] if search.matches else lines)


def matrix_text(matrix: Matrix) -> str:
    rows = {key: [key] for key, _ in matrix.classes}
    for cell in matrix.cells:
        own = any(each.fluid_class == cell.fluid_class and each.family == cell.family for each in matrix.own)
        limit = f" {plain(degrees(cell.max_temp, matrix.units), 0)}" if cell.max_temp else ""
        rows[cell.fluid_class].append(
            SIGNS[cell.rating] + ("*" if cell.basis == "inferred" else "") + limit + ("+" if own else "")
        )
    legend = (
        "yes: recommended. test: conditional, test it first. NO: unsuitable. ?: not known, "
        "and never taken as compatible. "
        "*: inferred. A number is the upper limit in that fluid, "
        f"in {'°F' if matrix.units == 'in' else '°C'}."
    )
    lines = [
        *layout.table([["", *(title for _, title in matrix.families)], *rows.values()], ""),
        "",
        *wrapped(legend, ""),
    ]
    lines += block(
        "+ THE SHOP'S OWN, WHICH OVERRIDE THE TABLE",
        layout.bullets(own_rating(cell, matrix.units) for cell in matrix.own),
    )
    return layout.joined([*lines, "", LABELLED])


def materials_text(result: MaterialList) -> str:
    units = result.units
    lines = wrapped(
        "; ".join(f"{label.lower()} {text}" for label, text in phrases.service_inputs(result.service, units)),
        "",
    )
    usable, refused = [], []
    for verdict in result.materials:
        material = verdict.material
        looks = phrases.material_line(material).removeprefix(f"{material.compound} ")
        if verdict.reason:
            refused.append((material.compound or "", f"{looks}: {verdict.reason}"))
            continue
        usable.append((material.compound or "", looks))
        usable.append(
            ("", phrases.rating_line(material, units) + ("; needs a back-up" if verdict.needs_backup else ""))
        )
        usable += [("", remark) for remark in material.remarks]
    lines += block("COMPOUNDS", labelled(usable)) + block("TURNED DOWN", labelled(refused))
    return layout.joined([*lines, *block("FINDINGS", layout.findings(result.findings)), "", phrases.CONFIRM])
