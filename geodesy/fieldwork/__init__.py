"""From readings to observations: rounds, eccentricities and checks on the raw measurements."""
