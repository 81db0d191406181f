"""The handbook's grades, what a fluid could be, and the checks and hazards of troubleshooting."""

import sqlalchemy as sa
from alembic import op

revision = "sealpick_0004"
down_revision = "sealpick_0003"


def upgrade() -> None:
    op.create_table(
        "handbook_grades",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("fluid", sa.String(), nullable=False),
        sa.Column("fluid_class", sa.String()),
        sa.Column("names", sa.String()),
        sa.Column("above_f", sa.Integer()),
        sa.Column("nitrile", sa.String(), nullable=False),
        sa.Column("epr", sa.String(), nullable=False),
        sa.Column("fluorocarbon", sa.String(), nullable=False),
        sa.Column("urethane", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "hazards",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("phrases", sa.String(), nullable=False),
        sa.Column("warning", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "symptom_words",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("words", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    with op.batch_alter_table("causes") as batch_op:
        batch_op.add_column(sa.Column("check", sa.String()))

    with op.batch_alter_table("fluid_names") as batch_op:
        batch_op.add_column(sa.Column("could_be", sa.String()))
        batch_op.add_column(sa.Column("caution", sa.String()))

    with op.batch_alter_table("symptoms") as batch_op:
        batch_op.add_column(sa.Column("hazards", sa.String()))
