"""Choosing a fluid is strict: a name is accepted only when its class is beyond doubt."""

from typing import NamedTuple

from sealpick.engineering.fluids.index import Entry, FluidIndex, Words, index_of, words_of
from sealpick.store.catalog import Catalog, remembered
from sealpick.values.answers import Fluid


class Match(NamedTuple):
    """`entries` are the names that the text could be; `fluid` is set if they leave no doubt."""

    fluid: Fluid | None
    entries: tuple[Entry, ...]


@remembered(2048)
def match(catalog: Catalog, text: str) -> Match:
    index, words = index_of(catalog), words_of(text)
    typed = "".join(words)
    if typed in index.classes:
        key = index.classes[typed]
        listed = tuple(entry for entry in index.by_key.get(typed, ()) if entry.fluid_class == key)
        names = tuple(entry.name for entry in listed[:1])
        name = names[0] if names else key
        return Match(Fluid(name, key, catalog.classes[key].title, text, names, "policy", False), listed)
    found, rivals = _candidates(index, typed)
    if not found and (mended := _mended(index, words)) != typed:
        found, rivals = _candidates(index, mended)
    entries = (*found, *(entry for entry in rivals if entry not in found))
    classes = {entry.fluid_class for entry in entries}
    only = classes.pop() if len(classes) == 1 else None
    if not found or only is None or any(entry.always_ask for entry in entries):
        return Match(None, entries)
    names = tuple(entry.name for entry in found)
    deciding = next((entry for entry in found if entry.own), found[0])
    fluid = Fluid(
        _common_name(names), only, catalog.classes[only].title, text, names, deciding.source, deciding.own
    )
    return Match(fluid, entries)


def _candidates(index: FluidIndex, typed: str) -> tuple[list[Entry], list[Entry]]:
    """The names that account for every typed word, and the other names that the text is a part of."""
    if typed in index.by_key or not typed:
        return index.by_key.get(typed, []), []
    makers = tuple(maker for maker in index.makers if maker in typed)
    near = [
        (entry, spelling)
        for entry in index.entries
        for spelling in entry.spellings
        if any(word in typed for word in entry.maker + spelling)
    ]
    whole = [(entry, spelling) for entry, spelling in near if all(word in typed for word in spelling)]
    if exact := [pair for pair in whole if index.accounts_for(pair[0], typed, pair[1], pair[1])]:
        return _longest(exact), []

    rivals = [entry for entry, spelling in near if index.accounts_for(entry, typed, spelling, ())]
    shortened = [
        entry
        for entry, spelling in near
        if entry.brand
        and entry.brand[0] in typed
        and index.accounts_for(entry, typed, spelling, entry.brand, () if entry.maker else makers)
    ]
    if shortened:
        return list(dict.fromkeys(shortened)), rivals
    # A maker before a generic name is harmless, unless the two together begin one of that maker's products.
    generic = _longest(
        [
            pair
            for pair in whole
            if not pair[0].maker and index.accounts_for(pair[0], typed, pair[1], pair[1], makers)
        ]
    )
    agreeing = {entry.fluid_class for entry in generic} & {entry.fluid_class for entry in rivals}
    return generic, [] if agreeing else rivals


def _longest(pairs: list[tuple[Entry, Words]]) -> list[Entry]:
    """Of names that agree on the class, the ones that use most of the text. Otherwise all of them."""
    if len({entry.fluid_class for entry, _ in pairs}) == 1:
        most = max(len(spelling) for _, spelling in pairs)
        pairs = [pair for pair in pairs if len(pair[1]) == most]
    return list(dict.fromkeys(entry for entry, _ in pairs))


def _mended(index: FluidIndex, words: Words) -> str:
    """Mend small typos. Numbers, codes and words that mean something else are never mended."""
    mended: list[str] = []
    for word in words:
        if word.isalpha() and word not in index.vocabulary:
            if right := _meant(index, word):
                word = right
            elif (
                mended
                and mended[-1].isalpha()
                and len(word) > 2
                and (right := _meant(index, mended[-1] + word))
            ):
                mended.pop()  # the typo is in the second half of a name such as Hy-Gard
                word = right
        mended.append(index.spellings.get(word, word))
    return "".join(mended)


def _meant(index: FluidIndex, word: str) -> str | None:
    """The one known word that is a single slip away, and starts with the same letter."""
    from rapidfuzz.distance import OSA

    near = {
        index.spellings.get(known, known)
        for known in index.vocabulary
        if known[0] == word[0] and len(known) >= 5 and OSA.distance(word, known, score_cutoff=1) == 1
    }
    return near.pop() if len(near) == 1 and len(word) >= 5 else None


def _common_name(names: tuple[str, ...]) -> str:
    """What several products of one class have in common: `Skydrol` for all the Skydrols."""
    shared = []
    for words in zip(*(name.split() for name in names), strict=False):
        if len(set(words)) > 1:
            break
        shared.append(words[0])
    return " ".join(shared) or names[0]
