"""What to say about a service, about the material chosen for it, or about there being none."""

from sealpick.engineering.materials import compounds
from sealpick.engineering.materials.compounds import Ranking, needs_backup, pressure_rating
from sealpick.store.catalog import Catalog
from sealpick.values import units as show
from sealpick.values.answers import Service
from sealpick.values.findings import Finding
from sealpick.values.seals import Material
from sealpick.values.units import Units, temperature

_COLD = Finding("cold_not_checked", "note", "Cold was not checked: no minimum temperature was given.")
_PRESSURE = Finding("pressure_not_checked", "note", "Pressure was not checked: none was given.")
_AIR = Finding(
    "squeeze_friction", "note", "A PolyPak is a squeeze seal: in air it drags more than a lip seal."
)


def service_findings(catalog: Catalog, service: Service, units: Units) -> list[Finding]:
    figures, findings = catalog.figures, []
    for fluid in service.fluids:
        limit = catalog.classes[fluid.fluid_class].max_temp_f
        if limit and service.temp is not None and service.temp > limit:
            message = f"{fluid.name} itself is usually kept under {temperature(limit, units)}."
            findings.append(Finding("fluid_too_hot", "caution", message))
        if fluid.fluid_class == "air":
            findings.append(_AIR)
    if service.fluids and service.min_temp is None:
        findings.append(_COLD)
    if service.pressure is None:
        findings += [_PRESSURE] if service.fluids else []
    elif service.pressure > figures["max_pressure"]:
        message = (
            f"{show.pressure(service.pressure, units)} is over the "
            f"{show.pressure(figures['max_pressure'], units)} "
            "that sealpick answers for. Lower the pressure, or have the maker design the gland."
        )
        findings.append(Finding("pressure_too_high", "fail", message))
    elif service.temp is not None and service.temp > figures["rated_temp"]:
        message = (
            f"Pressure ratings hold at {temperature(figures['rated_temp'], units)} and fall above it, "
            "by how much the sources do not say."
        )
        findings.append(Finding("hot_pressure", "note", message))
    if service.speed and service.speed > figures["max_speed"]:
        message = (
            f"{show.speed(service.speed, units)} is over the {show.speed(figures['max_speed'], units)} "
            "that most seals are rated for: the lip may hydroplane or overheat."
        )
        findings.append(Finding("speed", "caution", message))
    return findings + own_data_findings(catalog, service, units)


def own_data_findings(catalog: Catalog, service: Service, units: Units) -> list[Finding]:
    """Name each of the shop's own entries that had a say, even in turning a compound down."""
    used = [f"{fluid.name} is {fluid.fluid_class} ({fluid.source})" for fluid in service.fluids if fluid.own]
    if catalog.own.ratings:
        fluids = {key for fluid in service.fluids for key in (fluid.fluid_class, *fluid.names)}
        used += [
            f"{own.material} is {own.rating} in {own.fluid} ({own.source})"
            for own in catalog.own.ratings
            if own.fluid in fluids
        ]
    if service.pressure:
        used += [
            f"{own.compound} is rated {show.pressure(own.max_psi, units)} ({own.source})"
            for own in catalog.own.pressures
        ]
    return [Finding("shop_data", "note", f"The shop's own data: {entry}.") for entry in used]


def material_findings(catalog: Catalog, material: Material, service: Service, units: Units) -> list[Finding]:
    findings, name = [], material.compound or material.name
    if material.rating == "conditional" or material.basis == "inferred":
        why = f" ({'; '.join(material.remarks)})" if material.remarks else ""
        if material.rating == "conditional":
            message = f"{name} with its O-spring is only conditional in this service: test it first{why}."
            findings.append(Finding("conditional", "caution", message))
        else:
            findings.append(Finding("inferred", "note", f"The rating of {name} is inferred{why}."))
    if material.compound and not catalog.compounds[material.compound].described:
        message = f"The catalog does not describe {name}: its limits here are those of its polymer."
        findings.append(Finding("undescribed", "caution", message))
    if needs_backup(material, service.pressure):
        message = (
            f"The pressure is over the {pressure_rating(material, units)} of {name}, "
            "so a back-up is added and "
            "the groove is longer. The maker must confirm it."
        )
        findings.append(Finding("needs_backup", "caution", message))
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
