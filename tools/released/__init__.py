"""The record of a release: its inputs, its runs, their figures, and how those are compared."""
