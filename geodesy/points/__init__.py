"""Resection, intersection and polar points. Start reading at `determination.determine`."""
