"""Detail by abscissa and offset from measuring lines."""
