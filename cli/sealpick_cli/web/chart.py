"""Where the bars of the temperature chart lie, as percentages of its width."""

from decimal import Decimal
from math import ceil, floor
from typing import NamedTuple

from sealpick.reports.sheets import phrases
from sealpick.values.answers import Answer
from sealpick.values.units import degrees

_MOST_TICKS = 6


class Bar(NamedTuple):
    """`kind` is chosen, qualifies or refused."""

    title: str
    kind: str
    verdict: str
    range: str
    start: float
    end: float


class Chart(NamedTuple):
    bars: list[Bar]
    ticks: list[tuple[int, float]]
    coldest: float
    hottest: float


def temperature_chart(answer: Answer) -> Chart | None:
    service, units = answer.service, answer.units
    chosen = dict.fromkeys(seal.material for seal in answer.seals if seal.material)
    rows = [(each.title, "chosen", "chosen", each.pair_min_temp, each.max_temp) for each in chosen]
    rows += [
        (
            each.title,
            "qualifies",
            ", ".join(["qualifies", *phrases.doubts(each, service)]),
            each.pair_min_temp,
            each.max_temp,
        )
        for each in answer.runners_up
    ]
    rows += [
        (each.material, "refused", each.reason, each.min_temp, each.max_temp) for each in answer.turned_down
    ]
    if service.temp is None or not rows:
        return None
    coldest = service.temp if service.min_temp is None else service.min_temp
    ends = [degrees(coldest, units), degrees(service.temp, units)]
    ends += [degrees(end, units) for row in rows for end in row[3:] if end is not None]
    step = 50 * ceil((max(ends) - min(ends) + 1) / 50 / _MOST_TICKS)
    low, high = floor(min(ends) - step // 5), ceil(max(ends) + step // 5)

    def share(value: Decimal | int) -> float:
        return round(float((value - low) * 100) / (high - low), 2)

    def place(fahrenheit: Decimal | int | None) -> float:
        return 0 if fahrenheit is None else share(degrees(fahrenheit, units))

    bars = [
        Bar(title, kind, verdict, phrases.temperature_range(least, most, units), place(least), place(most))
        for title, kind, verdict, least, most in rows
    ]
    ticks = [(tick, share(tick)) for tick in range(ceil(low / step) * step, high, step)]
    return Chart(bars, ticks, place(coldest), place(service.temp))
