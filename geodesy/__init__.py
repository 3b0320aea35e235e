"""All the mathematics, in radians and east/north. No QGIS and no files."""
