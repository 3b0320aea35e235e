"""The plugin entry and the Processing provider."""
