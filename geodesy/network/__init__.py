"""The least-squares engine. `building.build_network` and `adjustment.adjust` are its doors."""
