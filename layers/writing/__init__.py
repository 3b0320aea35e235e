"""The one way in which results are written: check, write aside, then put in place."""
