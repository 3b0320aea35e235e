"""Transformations fitted to identical points. A position is a complex number, east + i·north."""
