"""The tables of every kind of part, a kind for stock, and which release loaded the catalog."""

import sqlalchemy as sa
from alembic import op

revision = "sealpick_0003"
down_revision = "sealpick_0002"


def upgrade() -> None:
    op.create_table(
        "capped_seals_listed",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("unit", sa.String(), nullable=False),
        sa.Column("position", sa.String(), nullable=False),
        sa.Column("profile", sa.String()),
        sa.Column("diameter", sa.String(), nullable=False),
        sa.Column("groove_diameter", sa.String(), nullable=False),
        sa.Column("groove_length", sa.String(), nullable=False),
        sa.Column("witnesses", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "fits",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("over", sa.Integer(), nullable=False),
        sa.Column("up_to", sa.Integer(), nullable=False),
        sa.Column("it8", sa.Integer(), nullable=False),
        sa.Column("it9", sa.Integer(), nullable=False),
        sa.Column("it10", sa.Integer(), nullable=False),
        sa.Column("it11", sa.Integer(), nullable=False),
        sa.Column("f_upper", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "guide_rings_listed",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("inside", sa.String(), nullable=False),
        sa.Column("outside", sa.String(), nullable=False),
        sa.Column("width", sa.String(), nullable=False),
        sa.Column("witnesses", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "loaded_u_cups_listed",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("inside", sa.String(), nullable=False),
        sa.Column("outside", sa.String(), nullable=False),
        sa.Column("height", sa.String(), nullable=False),
        sa.Column("witnesses", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "o_ring_designs",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("section", sa.String(), nullable=False),
        sa.Column("up_to", sa.Integer()),
        sa.Column("groove_tolerance", sa.String(), nullable=False),
        sa.Column("backup_thickness", sa.String()),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "o_ring_glands",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("service", sa.String(), nullable=False),
        sa.Column("first", sa.String(), nullable=False),
        sa.Column("last", sa.String(), nullable=False),
        sa.Column("section", sa.String(), nullable=False),
        sa.Column("depth_min", sa.String(), nullable=False),
        sa.Column("depth_max", sa.String(), nullable=False),
        sa.Column("clearance_min", sa.String(), nullable=False),
        sa.Column("clearance_max", sa.String(), nullable=False),
        sa.Column("length", sa.String(), nullable=False),
        sa.Column("length_one_backup", sa.String(), nullable=False),
        sa.Column("length_two_backups", sa.String(), nullable=False),
        sa.Column("length_tolerance", sa.String(), nullable=False),
        sa.Column("radius_min", sa.String(), nullable=False),
        sa.Column("radius_max", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "o_ring_glands_jis",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("first", sa.String(), nullable=False),
        sa.Column("last", sa.String(), nullable=False),
        sa.Column("section", sa.String(), nullable=False),
        sa.Column("diameter_step", sa.String(), nullable=False),
        sa.Column("diameter_tolerance", sa.String(), nullable=False),
        sa.Column("length", sa.String(), nullable=False),
        sa.Column("length_one_backup", sa.String(), nullable=False),
        sa.Column("length_two_backups", sa.String(), nullable=False),
        sa.Column("length_tolerance", sa.String(), nullable=False),
        sa.Column("radius_max", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "o_ring_sizes",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("series", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("unit", sa.String(), nullable=False),
        sa.Column("inside", sa.String(), nullable=False),
        sa.Column("inside_tolerance", sa.String(), nullable=False),
        sa.Column("section", sa.String(), nullable=False),
        sa.Column("section_tolerance", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "polymers",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("family", sa.String(), nullable=False),
        sa.Column("min_temp_c", sa.Integer()),
        sa.Column("max_temp_c", sa.Integer()),
        sa.Column("max_bar", sa.Integer()),
        sa.Column("like_compound", sa.String()),
        sa.Column("unsuitable_in", sa.String()),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "u_cup_gaps",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("diameter_up_to", sa.Integer()),
        sa.Column("pressure_bar", sa.Integer(), nullable=False),
        sa.Column("gap", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "u_cup_grooves",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("inside", sa.String(), nullable=False),
        sa.Column("outside", sa.String(), nullable=False),
        sa.Column("groove_length", sa.String(), nullable=False),
        sa.Column("heights", sa.String(), nullable=False),
        sa.Column("position", sa.String(), nullable=False),
        sa.Column("witnesses", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "u_cup_sections",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("rod_up_to", sa.Integer()),
        sa.Column("bore_up_to", sa.Integer()),
        sa.Column("section", sa.String(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "u_cups_listed",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("inside", sa.String(), nullable=False),
        sa.Column("outside", sa.String(), nullable=False),
        sa.Column("third", sa.String(), nullable=False),
        sa.Column("third_is", sa.String(), nullable=False),
        sa.Column("position", sa.String(), nullable=False),
        sa.Column("witnesses", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "wiper_grooves",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("rod", sa.String(), nullable=False),
        sa.Column("groove_diameter", sa.String(), nullable=False),
        sa.Column("groove_length", sa.String(), nullable=False),
        sa.Column("lip_diameter", sa.String(), nullable=False),
        sa.Column("height", sa.String(), nullable=False),
        sa.Column("witnesses", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    op.create_table(
        "wipers_listed",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("unit", sa.String(), nullable=False),
        sa.Column("rod", sa.String(), nullable=False),
        sa.Column("outside", sa.String(), nullable=False),
        sa.Column("width", sa.String(), nullable=False),
        sa.Column("style", sa.String()),
        sa.Column("profile", sa.String()),
        sa.Column("witnesses", sa.Integer(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
    )
    with op.batch_alter_table("finishes") as batch_op:
        batch_op.add_column(sa.Column("rz_max_um", sa.String()))

    with op.batch_alter_table("fluid_classes") as batch_op:
        batch_op.add_column(sa.Column("caution", sa.String()))

    with op.batch_alter_table("sealpick_state") as batch_op:
        batch_op.add_column(sa.Column("catalog_release", sa.String()))
        batch_op.add_column(sa.Column("replaced_versions", sa.String()))

    with op.batch_alter_table("stock") as batch_op:
        batch_op.add_column(sa.Column("kind", sa.String(), server_default="polypak", nullable=False))
    # Before kinds, a metric row was offered for a metric seal's groove, and an inch one with a style as
    # a PolyPak.
    op.execute("UPDATE stock SET kind = CASE WHEN metric THEN 'u-cup' ELSE 'other' END WHERE style IS NULL")
