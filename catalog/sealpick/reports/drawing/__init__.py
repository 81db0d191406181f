"""The section drawing: built once as shapes, then drawn as SVG or into a PDF."""
