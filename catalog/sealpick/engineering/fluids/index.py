"""Fluid names, taken apart into words so that a typed name can be accounted for word by word."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from sealpick.store.catalog import Catalog, remembered
from sealpick.store.tables.fluids import FluidName, FluidWord

Words = tuple[str, ...]

_WORD = re.compile(r"\d+(?:[.,]\d+)?|[^\W\d_]+|>")
_MIL_SPEC = re.compile(r"(?<!\w)(?:mil\W*(?:prf|spec|h|b)?\W*|^(?=\d+[a-z]$))(\d{4,5})[a-z]?(?!\w)")


class Entry(NamedTuple):
    """A listed name. `spellings` leave out the maker; `brand` is what a shortened name must keep."""

    name: str
    fluid_class: str | None
    source: str
    own: bool
    always_ask: bool
    maker: Words
    brand: Words
    spellings: tuple[Words, ...]


def words_of(text: str) -> Words:
    """Words and numbers, without case, accents or punctuation. A number is bracketed: 500 is not 5000.

    >>> words_of("Tellus S2-MX"), words_of("DOT 5,1"), words_of("MIL-H-5606H")
    (('tellus', 's', '[2]', 'mx'), ('dot', '[5.1]'), ('mil', 'prf', '[5606]'))
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKD", re.sub("[™®©]", " ", text))
        text = "".join(c for c in text if not unicodedata.combining(c))
    text = _MIL_SPEC.sub(r"mil prf \1", text.casefold().strip())
    return tuple(f"[{word.replace(',', '.')}]" if word[0].isdigit() else word for word in _WORD.findall(text))


def key_of(text: str) -> str:
    """Two names with one key differ only in case, spaces and punctuation."""
    return "".join(words_of(text))


class FluidIndex:
    def __init__(self, catalog: Catalog) -> None:
        self.entries = _entries(catalog)
        self.classes = {key_of(key): key for key in catalog.classes}
        self.harmless = {
            key: tuple((row.harmless_words or "").split()) for key, row in catalog.classes.items()
        }
        self.by_key: dict[str, list[Entry]] = {}
        for entry in self.entries:
            for key in _keys(entry):
                self.by_key.setdefault(key, []).append(entry)

        listed = {
            role: [row for row in catalog.rows(FluidWord) if row.role == role]
            for role in ("grade", "maker", "spelling")
        }
        self.grades = tuple(
            f"{prefix}[{row.word}]"
            for row in listed["grade"]
            for prefix in ("", "iso", "vg", "isovg", "isograde", "grade")
        )
        self.spellings = {key_of(row.word): key_of(row.means or "") for row in listed["spelling"]}
        makers = {entry.maker for entry in self.entries} | {words_of(row.word) for row in listed["maker"]}
        self.makers = tuple("".join(maker) for maker in makers if maker)

        words = {word for entry in self.entries for spelling in entry.spellings for word in spelling}
        words |= {word for group in (*self.harmless.values(), *makers) for word in group}
        words |= {word for row in catalog.rows(FluidWord) for word in words_of(row.word)}
        words |= {
            "".join(entry.brand) for entry in self.entries if all(len(word) > 1 for word in entry.brand)
        }
        self.vocabulary = {word for word in (*words, *self.makers) if word.isalpha()}

    def accounts_for(
        self, entry: Entry, typed: str, spelling: Words, required: Words, extra: Words = ()
    ) -> bool:
        """Whether `typed` is the spelling's words in order, at least the `required` ones, and nothing else.

        The entry's maker, its class's harmless words, a viscosity grade and `extra` may stand anywhere.
        """
        harmless = self.harmless.get(entry.fluid_class or "", ("hydraulic", "fluid", "oil"))
        free = (*harmless, *entry.maker, *extra, *(self.grades if "hydraulic" in harmless else ()))
        free = tuple(word for word in free if word in typed)

        def past_free_words(places: set[int]) -> set[int]:
            todo = list(places)
            while todo:
                place = todo.pop()
                ends = {place + len(word) for word in free if typed.startswith(word, place)} - places
                places |= ends
                todo += ends
            return places

        places = past_free_words({0})
        for word in spelling:
            ends = {place + len(word) for place in places if typed.startswith(word, place)}
            places = past_free_words(ends if word in required else places | ends)
        return len(typed) in places


def _keys(entry: Entry) -> set[str]:
    return {"".join(maker + spelling) for spelling in entry.spellings for maker in ((), entry.maker)}


def _entries(catalog: Catalog) -> list[Entry]:
    """The shipped names, with the shop's own laid over them."""
    own = {key_of(fluid.name): fluid for fluid in catalog.own.fluids}
    entries, reclassed = [], set()
    for row in catalog.rows(FluidName):
        maker = row.maker or ""
        names: Iterable[str] = (row.name.removeprefix(maker), *filter(None, (row.aliases or "").split("|")))
        entry = Entry(
            row.name,
            row.fluid_class,
            row.source,
            False,
            row.always_ask,
            words_of(maker),
            words_of(row.brand or ""),
            tuple(map(words_of, names)),
        )
        for key in sorted(own.keys() & _keys(entry)) if own else ():
            entry = entry._replace(
                fluid_class=own[key].fluid_class, source=own[key].source, own=True, always_ask=False
            )
            reclassed.add(key)
        entries.append(entry)
    return entries + [
        Entry(fluid.name, fluid.fluid_class, fluid.source, True, False, (), (), (words_of(fluid.name),))
        for key, fluid in own.items()
        if key not in reclassed
    ]


@remembered(4)
def index_of(catalog: Catalog) -> FluidIndex:
    return FluidIndex(catalog)
