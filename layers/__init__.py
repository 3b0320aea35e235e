"""QGIS layers to arrays and back, shared parameters, styling."""
