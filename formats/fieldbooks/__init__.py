"""Instrument files: one module per format, all writing to one `Recorder`."""
