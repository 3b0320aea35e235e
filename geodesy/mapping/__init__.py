"""Parcel areas, map sheets and profiles."""
