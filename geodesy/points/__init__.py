"""Everyday point determination."""
