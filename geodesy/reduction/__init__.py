"""From the ground to the grid: the projection, curvature and refraction."""
