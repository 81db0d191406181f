"""Match a symptom in the user's words to the failures that the guide describes."""

import re

from sealpick.store.catalog import Catalog
from sealpick.store.tables.bench import Symptom
from sealpick.values.notation import tidy


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]+", tidy(text).replace("'", ""))


def _means(typed: str, listed: str) -> bool:
    """The listed word, with any usual ending or one slip."""
    from rapidfuzz.distance import OSA

    stems = {typed} | {
        re.sub(ending, "", typed) for ending in ("s$", "(ed|ing|es|age|y)$", r"(?<=(.))\1(ed|ing)$")
    }
    if stems & {listed, listed.removesuffix("e")}:
        return True
    return len(listed) > 5 and any(OSA.distance(stem, listed) == 1 for stem in stems)


def matching(catalog: Catalog, text: str) -> list[Symptom]:
    """Best first: a failure scores for each word of each of its phrases that the text holds."""
    typed = _words(text)

    def score(symptom: Symptom) -> int:
        phrases = [_words(phrase) for phrase in (symptom.title, *symptom.phrases.split("|"))]
        return sum(
            len(p) for p in phrases if all(any(_means(word, listed) for word in typed) for listed in p)
        )

    return sorted(filter(score, catalog.rows(Symptom)), key=score, reverse=True)
