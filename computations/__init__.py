"""Each tool's settings, and its way from tables to results. Dialogs and `api` share them."""
