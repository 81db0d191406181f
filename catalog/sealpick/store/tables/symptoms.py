"""Symptoms, their causes in the order to check them, and the hazards of checking."""

from sealpick.store.tables.base import Seeded


class Symptom(Seeded):
    """`phrases` are described in engineering/bench/symptoms.py."""

    __tablename__ = "symptoms"
    key: str
    title: str
    phrases: str
    hazards: str | None
    source: str


class SymptomWords(Seeded):
    """Words that mean the same in a complaint, under the name that phrases use."""

    __tablename__ = "symptom_words"
    name: str
    words: str
    source: str


class Hazard(Seeded):
    """It is warned of for the symptoms that list it, and for any complaint that holds one of its phrases."""

    __tablename__ = "hazards"
    key: str
    phrases: str
    warning: str
    source: str


class Cause(Seeded):
    __tablename__ = "causes"
    symptom: str
    cause: str
    check: str | None
    remedy: str
    command: str | None
    source: str
