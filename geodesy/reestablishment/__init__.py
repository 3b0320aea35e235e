"""Lost marks, found again from their old observations."""
