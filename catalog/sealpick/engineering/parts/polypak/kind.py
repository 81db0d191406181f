"""The PolyPak, behind the interface that every kind has."""

from collections.abc import Iterable

from sealpick.engineering.materials import compounds
from sealpick.engineering.materials import findings as material_findings
from sealpick.engineering.materials.compounds import Ranking
from sealpick.engineering.materials.need import Need
from sealpick.engineering.parts.kind import Design, Kind, Pick, Request
from sealpick.engineering.parts.polypak import choice, glands, stocked
from sealpick.engineering.parts.polypak.findings import seal_findings
from sealpick.store.catalog import Catalog
from sealpick.values.findings import Finding
from sealpick.values.seals import StockItem


class PolyPak(Kind):
    def materials(self, catalog: Catalog, need: Need) -> tuple[Ranking, list[Finding]]:
        service, asked, units = need.service, need.asked, need.units
        ranking = compounds.rank(catalog, service, asked, need.no_backup, units)
        if not ranking.qualified:
            return ranking, [material_findings.no_material(catalog, ranking, service, asked, units)]
        return ranking, material_findings.backup_way_out(ranking, service, units)

    def design(self, catalog: Catalog, request: Request, need: Need) -> Design:
        position, diameter, fitting, units = request.position, request.diameter, request.fitting, need.units
        size = choice.choose_size(catalog, position, diameter, request.wishes, units)
        findings = choice.diameter_findings(catalog, position, diameter, units)
        if isinstance(size, Finding):
            return Design(None, [*findings, size])
        if material := fitting.material:
            findings += material_findings.material_findings(catalog, material, need.service, units)
            if compounds.needs_backup(material, need.service.pressure):
                fitting = fitting._replace(backup=True)
        seal = glands.build_seal(catalog, size, fitting)
        return Design(seal, findings + seal_findings(catalog, seal, units))

    def pick(self, catalog: Catalog, request: Request, items: Iterable[StockItem], need: Need) -> Pick | None:
        return stocked.pick(catalog, request, items, need)


KIND = PolyPak()
