"""Approximate coordinates, for the iteration to start from."""
