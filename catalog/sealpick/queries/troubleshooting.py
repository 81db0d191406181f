"""`troubleshoot`: from a complaint to what to check, safely, and in what order."""

from sealpick.engineering.bench import symptoms
from sealpick.store.catalog import Catalog
from sealpick.store.database import Target, open_database
from sealpick.store.tables.symptoms import Cause, Symptom
from sealpick.values.bench import Diagnosis, Failure, Remedy
from sealpick.values.errors import InputError, quoted
from sealpick.values.notation import storable

MAX_COMPLAINT = 2000
_CLOSE_TO_BEST = 0.55


def troubleshoot(symptom: str = "", *, db: Target = None) -> Diagnosis:
    """Causes, checks and cures for a complaint in the user's words; with none, for every symptom.

    >>> troubleshoot("the loader sags overnight but nothing drips").matches[0].key
    'drift'
    """
    catalog = open_database(db).catalog()
    if not isinstance(symptom, str) or len(symptom) > MAX_COMPLAINT:
        raise InputError(f"The symptom must be text of at most {MAX_COMPLAINT:,} characters.", "symptom")
    text, every = storable(symptom).strip(), catalog.rows(Symptom)
    scored = symptoms.matching(catalog, text) if text else []
    least = max(symptoms.ENOUGH, scored[0][1] * _CLOSE_TO_BEST) if scored else 0
    found = [row for row, points in scored if points >= least][: symptoms.MOST_SHOWN] if text else every
    hinted = [row for row, _ in scored]
    safety = symptoms.warnings(catalog, text, found or hinted)
    if text and not (scored or safety):
        keys = ", ".join(row.key for row in every)
        raise InputError(
            f"No symptom is like {quoted(text)}. Say it another way, or name one of: {keys}.", "symptom"
        )
    choices = (
        ()
        if found
        else tuple((row.key, row.title) for row in (*hinted, *(row for row in every if row not in hinted)))
    )
    return Diagnosis(text, tuple(_failure(catalog, row) for row in found), safety, choices)


def _failure(catalog: Catalog, symptom: Symptom) -> Failure:
    causes = (row for row in catalog.rows(Cause) if row.symptom == symptom.key)
    return Failure(
        symptom.key,
        symptom.title,
        tuple(Remedy(c.cause, c.remedy, c.command, c.source, c.check) for c in causes),
    )
