"""The input format of gama-local, the network adjustment program of GNU Gama."""
