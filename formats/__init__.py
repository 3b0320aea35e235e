"""Text tables, instrument files, Gama XML and grids. No QGIS."""
