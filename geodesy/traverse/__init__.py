"""Traverses: their routes, misclosures and coordinates."""
