"""What every tool asks of a field book: faces, means, angles, slopes and precision."""
