"""The shop's jobs, stock and own data."""

from alembic import op
from sqlalchemy import Boolean, Column, Integer, String

revision = "sealpick_0002"
down_revision = "sealpick_0001"


def upgrade() -> None:
    op.create_table(
        "jobs",
        Column("key", String, primary_key=True),
        Column("name", String, nullable=False),
        Column("note", String),
        Column("saved_at", String, nullable=False),
        Column("catalog_version", String, nullable=False),
        Column("status", String, nullable=False),
        Column("summary", String, nullable=False),
        Column("rod_um", Integer),
        Column("bore_um", Integer),
        Column("answer", String, nullable=False),
    )
    op.create_table(
        "stock",
        Column("id", Integer, primary_key=True),
        Column("key", String, nullable=False),
        Column("inside_um", Integer, nullable=False),
        Column("outside_um", Integer, nullable=False),
        Column("sku", String),
        Column("description", String),
        Column("inside_diameter", String, nullable=False),
        Column("outside_diameter", String, nullable=False),
        Column("height", String, nullable=False),
        Column("metric", Boolean, nullable=False),
        Column("style", String),
        Column("compound", String),
        Column("family", String),
        Column("material", String),
        Column("quantity", Integer),
        Column("price", String),
        Column("bin", String),
    )
    op.create_index("ix_stock_inside_um", "stock", ["inside_um"])
    op.create_index("ix_stock_key", "stock", ["key"])
    op.create_index("ix_stock_outside_um", "stock", ["outside_um"])
    op.create_table(
        "own_fluids",
        Column("name", String, primary_key=True),
        Column("fluid_class", String, nullable=False),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "own_ratings",
        Column("material", String, primary_key=True),
        Column("fluid", String, primary_key=True),
        Column("rating", String, nullable=False),
        Column("max_temp_f", Integer),
        Column("source", String, nullable=False),
    )
    op.create_table(
        "own_pressures",
        Column("compound", String, primary_key=True),
        Column("max_psi", Integer, nullable=False),
        Column("source", String, nullable=False),
    )
