"""Results as columns in the user's units, for layers, reports and the API alike."""
