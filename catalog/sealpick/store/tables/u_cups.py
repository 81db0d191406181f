"""Metric U-cups that sellers list. Lengths are millimetres."""

from decimal import Decimal

from sealpick.store.tables.base import Seeded


class ListedUCup(Seeded):
    """`third` is the seal's height where `third_is` says so, and else may be its groove's length."""

    __tablename__ = "u_cups_listed"
    inside: Decimal
    outside: Decimal
    third: Decimal
    third_is: str
    position: str
    witnesses: int
    source: str
