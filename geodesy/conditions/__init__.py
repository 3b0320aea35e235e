"""Adjustment of a triangulation by condition equations (Nell 1895)."""
