"""Two surveys of one network: which points stayed, and how far the others moved."""
