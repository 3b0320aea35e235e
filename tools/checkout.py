"""Imports this checkout as `trigpoint`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

if "trigpoint" not in sys.modules:
    _spec = importlib.util.spec_from_file_location("trigpoint", ROOT / "__init__.py")
    sys.modules["trigpoint"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["trigpoint"])
