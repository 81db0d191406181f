"""What to say about the compound chosen for a service, or about there being none."""

from sealpick.engineering.materials import compounds
from sealpick.engineering.materials.compounds import Ranking, needs_backup, pressure_rating
from sealpick.store.catalog import Catalog
from sealpick.values.answers import Service
from sealpick.values.findings import Finding
from sealpick.values.seals import Material
from sealpick.values.units import Units, temperature


def rating_findings(material: Material) -> list[Finding]:
    """For any part: how sure its rating is, and what it must not meet."""
    findings, name = [], material.compound or material.name
    why = f" ({'; '.join(material.remarks)})" if material.remarks else ""
    if material.rating == "conditional":
        pair = " with its O-spring" * bool(material.o_spring)
        message = (
            f"{name[:1].upper()}{name[1:]}{pair} is only conditional in this service: test it first{why}."
        )
        findings.append(Finding("conditional", "caution", message))
    elif material.basis == "inferred":
        findings.append(Finding("inferred", "note", f"The rating of {name} is inferred{why}."))
    return findings + [EPR] * ("epr" in (material.family, material.o_spring))


def pressure_findings(
    catalog: Catalog, material: Material | None, service: Service, units: Units
) -> list[Finding]:
    """Where a PolyPak's pressure rating does not apply as it stands."""
    figures, psi = catalog.figures, service.pressure
    if psi is not None and psi < 0:
        message = (
            "The pressure is a vacuum, which the catalog says a PolyPak seals. The higher pressure is "
            "then the air outside: face the lips toward it."
        )
        return [Finding("vacuum", "note", message)]
    if not psi or service.temp is None or service.temp <= figures["rated_temp"]:
        return []
    message = (
        f"Pressure ratings hold at {temperature(figures['rated_temp'], units)} and fall above it, by how "
        f"much the sources do not say."
    )
    if material and material.max_pressure and psi * 100 > figures["hot_share"] * material.max_pressure:
        message += (
            f" This is over {figures['hot_share']} % of the rating of "
            f"{material.compound or material.name}: have the maker confirm it."
        )
        return [Finding("hot_pressure", "caution", message)]
    return [Finding("hot_pressure", "note", message)]


def special_o_spring(catalog: Catalog, material: Material, service: Service, units: Units) -> str | None:
    """What an order must say where the standard O-spring does not cover the temperatures."""
    coldest = compounds.heat_of(service).coldest
    codes = {each.code for each in _temperature_findings(catalog, material, service, units)}
    wanted = [f"low-temperature O-spring, good to {temperature(coldest or 0, units)}"] * (
        "cold_o_spring" in codes
    )
    wanted += [f"high-temperature O-spring, good to {temperature(material.max_temp or 0, units)}"] * (
        "hot_o_spring" in codes
    )
    return ", ".join(wanted) or None


EPR = Finding(
    "epr_no_petroleum",
    "note",
    "EPR must never meet petroleum oil or grease, not even as an assembly lubricant or on a rag: "
    "keep it from them on the bench too.",
)


def material_findings(catalog: Catalog, material: Material, service: Service, units: Units) -> list[Finding]:
    findings, name = rating_findings(material), material.compound or material.name
    if material.compound and not catalog.compounds[material.compound].described:
        message = f"The catalog does not describe {name}: its limits here are those of its polymer."
        findings.append(Finding("undescribed", "caution", message))
    if needs_backup(material, service.pressure):
        message = (
            f"The pressure is over the {pressure_rating(material, units)} of {name}, "
            "so a back-up is added and "
            "the groove is longer. The maker must confirm it."
        )
        static = (
            "A static seal holds about twice the pressure of a moving one. These ratings are for "
            "moving seals."
        )
        findings += [Finding("needs_backup", "caution", message), Finding("static_rating", "note", static)]
    return findings + _temperature_findings(catalog, material, service, units)


def _temperature_findings(
    catalog: Catalog, material: Material, service: Service, units: Units
) -> list[Finding]:
    hottest, coldest = compounds.heat_of(service)
    high, low, spring_low = material.max_temp, material.min_temp, material.o_spring_min_temp
    if hottest is None or coldest is None or high is None or low is None or spring_low is None:
        return []
    findings, margin, name = [], catalog.figures["temp_margin"], material.compound or material.name
    spring = catalog.families[material.o_spring or ""]
    if coldest < spring_low:
        message = (
            f"A standard {spring.title} O-spring stops at {temperature(spring_low, units)}: "
            f"order a low-temperature O-spring, good to {temperature(coldest, units)}."
        )
        findings.append(Finding("cold_o_spring", "caution", message))
    else:
        low = max(low, spring_low)
    if (
        material.family == "fluorocarbon"
        and spring.max_temp_f
        and hottest + margin > spring.max_temp_f < high
    ):
        message = (
            f"A standard {spring.title} O-spring stops at {temperature(spring.max_temp_f, units)}: "
            f"order one rated like the shell, to {temperature(high, units)}."
        )
        findings.append(Finding("hot_o_spring", "caution", message))
    for asked, limit in ((hottest, high), (coldest, low)):
        if abs(asked - limit) < margin:
            message = (
                f"{temperature(asked, units)} leaves little margin: {name} with its O-spring stops at "
                f"{temperature(limit, units)} in this service."
            )
            findings.append(Finding("near_limit", "caution", message))
    return findings


def backup_way_out(ranking: Ranking, service: Service, units: Units) -> list[Finding]:
    """Where the pick needs a back-up, the best that does not: an existing groove has no room for one."""
    if not needs_backup(ranking.qualified[0], service.pressure):
        return []
    other = next((each for each in ranking.qualified if not needs_backup(each, service.pressure)), None)
    message = "No compound that qualifies holds this pressure without a back-up."
    if other:
        message = (
            f"{other.title} ({other.rating}) holds {pressure_rating(other, units)} without a back-up, "
            "for a groove that has no room for one: --no-backup takes it."
        )
    return [Finding("without_backup", "note", message)]


def no_material(
    catalog: Catalog, ranking: Ranking, service: Service, asked: frozenset[str] | None, units: Units
) -> Finding:
    if asked:
        why = next(each for each in ranking.turned_down if each.compound in asked)
        message = f"{why.material} is turned down: {why.reason}."
    else:
        message = "No compound qualifies."
    with_backup = compounds.rank(catalog, service, asked, False, units)
    any_heat = compounds.rank(catalog, Service(service.fluids), None, False, units).qualified
    if with_backup.qualified:
        message += f" {with_backup.qualified[0].title} would serve with a back-up, in a longer groove."
    elif others := ranking.others or with_backup.others:
        message += f" {others[0].title} would serve."
    elif any_heat:
        hottest = max(any_heat, key=lambda each: each.max_temp or 0)
        coldest = min(any_heat, key=lambda each: each.min_temp or 0)
        message += (
            " The temperature is the obstacle: "
            + " and ".join(
                f"{each.title} serves from {temperature(each.min_temp or 0, units)} "
                f"to {temperature(each.max_temp or 0, units)}"
                for each in dict.fromkeys((hottest, coldest))
            )
            + "."
        )
    else:
        fluids = " and ".join(fluid.name for fluid in service.fluids)
        message += (
            f" None is known to stand {fluids}, at any temperature. Ask the maker for another material."
        )
    return Finding("no_material", "fail", message)
