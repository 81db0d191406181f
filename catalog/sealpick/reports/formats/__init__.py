"""How a Sheet looks as text, HTML, PDF, rows, SVG or DXF. Nothing here knows of seals."""
