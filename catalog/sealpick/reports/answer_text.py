"""An answer for the terminal: first what to order and what to machine, then the rest."""

from collections.abc import Sequence
from itertools import zip_longest

from sealpick.reports import explain, layout, phrases
from sealpick.reports.layout import block, labelled, wrapped
from sealpick.values.answers import Answer
from sealpick.values.seals import Seal
from sealpick.values.units import Units


def answer_text(answer: Answer, *, explained: bool = False) -> str:
    units, seals = answer.units, answer.seals
    asked = "; ".join(f"{label.lower()} {text}" for label, text in phrases.inputs(answer))
    lines = wrapped(asked, f"{phrases.STATUS[answer.status]}  ")
    fails = phrases.failures(answer)
    lines += block("WHY", layout.bullets(fails))
    if fails and answer.command == "identify":
        lines += block(
            "CUT FOR",
            [
                line
                for seal in seals
                for line in wrapped(f"{seal.part_number}  {phrases.seal_line(seal, units)}")
            ],
        )
    else:
        suffix = ", FOR THE SIDE THAT FITS" if fails else ""
        lines += block(f"ORDER{suffix}", order(seals, units))
        if answer.command != "identify":
            lines += block(f"MACHINE ({units}){suffix}", machining(seals, units))
    if answer.checks:
        checks = [
            ["", "measured", "limits", ""],
            *(phrases.check_row(answer, check) for check in answer.checks),
        ]
        gap = [f"  Extrusion gap: {phrases.gap(answer.gap, units)}"] if answer.gap else []
        lines += block("MEASURED", layout.table(checks) + gap)
    for number, way in enumerate(answer.ways_out, 1):
        body = [*order([way.seal], units), *machining([way.seal], units), *layout.bullets(way.notes)]
        lines += block(f"WAY OUT {number}: {way.title} ({units})", body)
    lines += block(
        "FINDINGS", layout.findings(finding for finding in answer.findings if finding.severity != "fail")
    )
    if seals and not (fails and answer.command == "identify"):
        lines += block("FINISH AND FITTING", labelled(_shop_notes(seals, units)))
    runners = [phrases.runner_up(each, answer.service, units) for each in answer.runners_up]
    lines += block("RUNNERS-UP" if seals else "MATERIALS THAT QUALIFY", labelled(runners))
    lines += block(
        "TURNED DOWN", layout.bullets(f"{codes}: {reason}" for codes, reason in phrases.turned_down(answer))
    )
    if explained:
        lines += _explanation(answer)
    return layout.joined([*lines, "", phrases.CONFIRM])


def order(seals: Sequence[Seal], units: Units) -> list[str]:
    rows = []
    for seal, following in zip_longest(seals, seals[1:]):
        rows.append(
            (seal.position.title(), f"{seal.quantity} x {seal.part_number}  {phrases.seal_line(seal, units)}")
        )
        rows += [("", f"{count} x {what}") for count, what in phrases.extras(seal, units)]
        if seal.material and not (following and following.material == seal.material):
            rows += [
                ("Material", phrases.material_line(seal.material)),
                ("", phrases.rating_line(seal.material, units)),
            ]
    return labelled(rows)


def machining(seals: Sequence[Seal], units: Units) -> list[str]:
    """The glands side by side if they fit, each with its own labels."""
    columns = [
        [
            phrases.PARTS[seal.position] + (", two grooves" if seal.quantity == 2 else ""),
            *layout.table([(row.label, row.text) for row in phrases.dimensions(seal, units)], ""),
        ]
        for seal in seals
    ]
    lines = [
        "  "
        + " | ".join(
            cell.ljust(max(map(len, column))) for cell, column in zip(row, columns, strict=True)
        ).rstrip()
        for row in zip_longest(*columns, fillvalue="")
    ]
    if any(len(line) > layout.WIDTH for line in lines):
        lines = [f"  {cell}" for column in columns for cell in column]
    return lines + labelled(
        [(f"Off-size {seal.position}", text) for seal in seals if (text := phrases.off_size(seal, units))]
    )


def _shop_notes(seals: Sequence[Seal], units: Units) -> list[tuple[str, str]]:
    rows = [("Sliding finish", phrases.finish(seal.dynamic_finish, units)) for seal in seals]
    rows += [("Groove finish", phrases.finish(seal.static_finish, units)) for seal in seals]
    rows += [("Lubricant", phrases.lubricant(seal.material)) for seal in seals if seal.material]
    for seal in seals:
        rows.append(
            (
                f"{seal.position.title()} seal",
                f"{phrases.arrangement(seal)} Gap {phrases.gap(seal.gap, units)}.",
            )
        )
        rows += [("", f"Or {line}.") for line in phrases.alternatives(seal, units)]
    return list(dict.fromkeys(rows))


def _explanation(answer: Answer) -> list[str]:
    lines = []
    for seal in answer.seals:
        lines += block(
            f"ARITHMETIC, {seal.position.upper()}",
            layout.bullets(explain.gland_arithmetic(seal, answer.units)),
        )
    grounds = [
        f"{fluid.typed!r} is taken as {fluid.name}: {fluid.title} [{fluid.source}]"
        for fluid in answer.service.fluids
    ]
    for material in dict.fromkeys(seal.material for seal in answer.seals if seal.material):
        grounds += explain.material_grounds(material, answer.units)
    lines += block("GROUNDS FOR THE MATERIAL (fluid ratings are model-labelled)", layout.bullets(grounds))
    cited = [(source.key, source.citation) for source in answer.sources]
    return lines + block(f"SOURCES (catalog version {answer.catalog_version})", labelled(cited))
