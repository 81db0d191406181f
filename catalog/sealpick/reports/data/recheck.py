"""What differs between a saved job and today's answer to its question."""

from collections.abc import Iterator

from sealpick.reports.data.encoder import Data, Encoder
from sealpick.values.answers import Answer
from sealpick.values.errors import InputError
from sealpick.values.shop import Job
from sealpick.values.units import Units


def _leaves(data: object, path: str) -> Iterator[tuple[str, object]]:
    if isinstance(data, dict):
        for key, value in data.items():
            if key not in ("stock", "sources", "remarks", "notes"):
                yield from _leaves(value, f"{path} {key}".strip())
    elif isinstance(data, list):
        for place, value in enumerate(data, 1):
            name = value.get("position") or value.get("code") or place if isinstance(value, dict) else place
            yield from _leaves(value, f"{path} {name}".removeprefix("seals "))
    else:
        yield path, data


def _differences(saved: Data, today: Data) -> list[Data]:
    """What is ordered, machined or warned of differently. Wording and the state of the shelf are left out."""

    def facts(answer: Data) -> dict[str, object]:
        kept = {key: answer.get(key) for key in ("status", "seals", "ways_out", "metric")}
        kept["fluids"] = [{"class": fluid["class"]} for fluid in answer["fluids"]]
        warned = (each for each in answer["findings"] if each["severity"] != "note")
        return dict(_leaves(kept, "")) | {
            f"{each['position'] or 'job'} finding {each['code']}": each["severity"] for each in warned
        }

    old, new = facts(saved), facts(today)
    return [
        {"what": key, "saved": old.get(key), "today": new.get(key)}
        for key in old | new
        if old.get(key) != new.get(key)
    ]


def recheck_data(job: Job, today: Answer | InputError, units: Units | None) -> Data:
    """`today` is an error where the question can no longer be asked, as when its fluid was removed."""
    out, now = Encoder(units or job.answer.units), today if isinstance(today, Answer) else None
    found = _differences(out.answer(job.answer), out.answer(now)) if now else []
    return {
        "name": job.name,
        "units": out.units,
        "changed": bool(found) or not now,
        "differences": found,
        "error": None if now else str(today),
        "saved_catalog_version": job.answer.catalog_version,
        "catalog_version": now.catalog_version if now else None,
    }
