"""`part`: from a part number or a written size to the seal and its two glands."""

from sealpick.engineering.materials.need import Need
from sealpick.engineering.parts.kind import Fitting, Wishes
from sealpick.engineering.parts.polypak import choice, glands, part_numbers, sections
from sealpick.engineering.stock import shelf
from sealpick.queries import answering
from sealpick.queries.question import Question
from sealpick.store.database import Target, open_database
from sealpick.values.answers import Service
from sealpick.values.errors import InputError, quoted
from sealpick.values.findings import Finding, worst_first
from sealpick.values.lookups import Part
from sealpick.values.seals import HARDWARE
from sealpick.values.units import fraction


def part(text: str, *, units: str | None = None, db: Target = None) -> Part:
    """Decode `25002750-375B` or `2.75 x 3.25 x 3/8`.

    >>> found = part("37505250")
    >>> found.style, float(found.outside_diameter)
    ('standard', 6.0)
    """
    database = open_database(db)
    catalog = database.catalog()
    question = Question({"size": text, "units": units})
    inside, outside, height, metric, style, compound = part_numbers.read_size(
        catalog, question.text("size"), question.units
    )
    if height is None:
        raise InputError(
            f"{quoted(text)} lacks the height. Add it (x 3/8, or -375), or STD for a square seal.", "size"
        )
    section, seals, findings = (outside - inside) / 2, [], []
    if not sections.find_row(catalog, "piston", section):
        style = None
    for position, diameter in zip(HARDWARE, (inside, outside), strict=True):
        row = sections.find_row(catalog, position, section)
        if not (style and row and any(each.height == height for each in sections.heights(catalog, row))):
            why = f"The {position} table has no groove for this section and height."
        elif isinstance(
            size := choice.choose_size(
                catalog, position, diameter, Wishes(style, section, height, diameter), question.units
            ),
            Finding,
        ):
            why = (
                f"The {position} table does not list the {fraction(section)} "
                f"section at {fraction(diameter)} in."
            )
        else:
            seal = glands.build_seal(catalog, size, Fitting(double_acting=False))
            seals.append(
                answering.with_stock(database, catalog, seal, Need(Service(), None, False, question.units))
            )
            continue
        findings.append(Finding("no_gland", "note", why, position))
    if not seals:
        message = "This is a metric size" if metric else "This size is not in the catalog"
        hint = " No unit was given: did you mean mm?" if section > 1 and question.units == "in" else ""
        findings = [Finding("not_in_catalog", "fail", f"{message}, so no gland is known for it.{hint}")]
    elif catalog.has_stock:
        findings += shelf.findings(catalog, seals[0], chosen=False)
    if style == "deep-or-b":
        findings.append(
            Finding(
                "style_unknown",
                "note",
                "People often drop the B: look for a back-beveled lip. Both styles take the same groove.",
            )
        )
    if style in ("b", "deep-or-b") and seals and seals[-1].position == "piston":
        findings.append(
            Finding(
                "pressure_trap", "note", "Never fit two Type B on a double-acting piston: they trap pressure."
            )
        )
    if compound and compound not in catalog.compounds:
        findings.append(
            Finding("compound_unknown", "note", f"The compound {compound} is not in the catalog.")
        )
    return Part(
        units=question.units,
        part_number=part_numbers.part_number(section, inside, height, style) if style else None,
        style=style,
        section=section,
        inside_diameter=inside,
        outside_diameter=outside,
        height=height,
        compound=compound,
        seals=tuple(seals),
        findings=worst_first(findings),
    )
