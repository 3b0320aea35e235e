"""Soldner (Cassini) systems, and their conversion through PROJ."""
