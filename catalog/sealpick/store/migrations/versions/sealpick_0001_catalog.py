"""The catalog's tables."""

from alembic import op
from sqlalchemy import Boolean, Column, Integer, String

revision = "sealpick_0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "sources",
        Column("id", Integer, primary_key=True),
        Column("key", String, nullable=False),
        Column("publisher", String),
        Column("title", String, nullable=False),
        Column("address", String),
        Column("standing", String, nullable=False),
    )
    op.create_table(
        "figures",
        Column("id", Integer, primary_key=True),
        Column("name", String, nullable=False),
        Column("value", String, nullable=False),
        Column("meaning", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "gland_rows",
        Column("id", Integer, primary_key=True),
        Column("position", String, nullable=False),
        Column("section", String, nullable=False),
        Column("depth", String, nullable=False),
        Column("smallest", String, nullable=False),
        Column("largest", String, nullable=False),
        Column("diameter_tolerance", String, nullable=False),
        Column("clearance", String, nullable=False),
        Column("shoulder_tolerance", String, nullable=False),
        Column("groove_tolerance", String, nullable=False),
        Column("doubt", String),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "seal_heights",
        Column("id", Integer, primary_key=True),
        Column("position", String, nullable=False),
        Column("section", String, nullable=False),
        Column("height", String, nullable=False),
        Column("groove_length", String, nullable=False),
        Column("preferred", Boolean, nullable=False),
        Column("note", String),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "suggested_sections",
        Column("id", Integer, primary_key=True),
        Column("up_to", Integer),
        Column("section", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "standard_sizes",
        Column("id", Integer, primary_key=True),
        Column("series", String, nullable=False),
        Column("up_to", Integer),
        Column("step", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "metric_sizes",
        Column("id", Integer, primary_key=True),
        Column("position", String, nullable=False),
        Column("millimetres", Integer, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "chamfers",
        Column("id", Integer, primary_key=True),
        Column("section", String, nullable=False),
        Column("length", String, nullable=False),
        Column("radius", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "snap_limits",
        Column("id", Integer, primary_key=True),
        Column("position", String, nullable=False),
        Column("family", String, nullable=False),
        Column("section", String, nullable=False),
        Column("min_inside", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "lubricants",
        Column("id", Integer, primary_key=True),
        Column("name", String, nullable=False),
        Column("min_temp_f", Integer, nullable=False),
        Column("max_temp_f", Integer, nullable=False),
        Column("families", String, nullable=False),
        Column("fluid_classes", String),
        Column("use", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "families",
        Column("id", Integer, primary_key=True),
        Column("key", String, nullable=False),
        Column("title", String, nullable=False),
        Column("kind", String, nullable=False),
        Column("hard", Boolean, nullable=False),
        Column("o_spring", String),
        Column("spring_order", Integer),
        Column("min_temp_f", Integer),
        Column("max_temp_f", Integer),
        Column("snaps_like", String),
        Column("weakest", String, nullable=False),
        Column("words", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "compounds",
        Column("id", Integer, primary_key=True),
        Column("code", String, nullable=False),
        Column("name", String, nullable=False),
        Column("family", String),
        Column("colour", String),
        Column("hardness", String),
        Column("described", Boolean, nullable=False),
        Column("min_temp_f", Integer),
        Column("max_temp_f", Integer),
        Column("max_psi", Integer),
        Column("pressure_basis", String, nullable=False),
        Column("pressure_source", String),
        Column("pressure_note", String),
        Column("rated_only_in", String),
        Column("printed_as", String),
        Column("note", String),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "fluid_classes",
        Column("id", Integer, primary_key=True),
        Column("key", String, nullable=False),
        Column("title", String, nullable=False),
        Column("max_temp_f", Integer),
        Column("finish_medium", String, nullable=False),
        Column("harmless_words", String),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "ratings",
        Column("id", Integer, primary_key=True),
        Column("fluid_class", String, nullable=False),
        Column("family", String, nullable=False),
        Column("rating", String, nullable=False),
        Column("max_temp_f", Integer),
        Column("basis", String, nullable=False),
        Column("note", String),
        Column("source", String),
    )
    op.create_table(
        "fluid_names",
        Column("id", Integer, primary_key=True),
        Column("name", String, nullable=False),
        Column("fluid_class", String),
        Column("maker", String),
        Column("brand", String),
        Column("aliases", String),
        Column("always_ask", Boolean, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "fluid_words",
        Column("id", Integer, primary_key=True),
        Column("word", String, nullable=False),
        Column("role", String, nullable=False),
        Column("means", String),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "rings",
        Column("id", Integer, primary_key=True),
        Column("code", String, nullable=False),
        Column("min_thickness", String, nullable=False),
        Column("max_thickness", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "ring_bands",
        Column("id", Integer, primary_key=True),
        Column("below", String, nullable=False),
        Column("min_extra", String, nullable=False),
        Column("max_extra", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "finishes",
        Column("id", Integer, primary_key=True),
        Column("medium", String, nullable=False),
        Column("surface", String, nullable=False),
        Column("kind", String, nullable=False),
        Column("ra_min", String),
        Column("ra_max", String, nullable=False),
        Column("rz_ratio", String, nullable=False),
        Column("rz_max", String),
        Column("rmr_min", String),
        Column("rmr_max", String),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "symptoms",
        Column("id", Integer, primary_key=True),
        Column("key", String, nullable=False),
        Column("title", String, nullable=False),
        Column("phrases", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "causes",
        Column("id", Integer, primary_key=True),
        Column("symptom", String, nullable=False),
        Column("cause", String, nullable=False),
        Column("remedy", String, nullable=False),
        Column("command", String),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "sealpick_state",
        Column("id", Integer, primary_key=True),
        Column("catalog_version", String, nullable=False),
        Column("serial", Integer, nullable=False),
    )
    op.execute("INSERT INTO sealpick_state (id, catalog_version, serial) VALUES (1, '', 0)")
