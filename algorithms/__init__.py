"""One file per toolbox entry: parameters, read, compute, write."""
