"""Results as HTML and SVG. No QGIS."""
