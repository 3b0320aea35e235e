"""Keeps pyproj 3.7 from crashing QGIS in the second background run (pyproj issue 1509).

pyproj 3.7 notes a thread's PROJ context with the system's thread, but frees it with Python's
state of that thread. Qt reuses its threads and Python's state ends with each run, so the next
run finds a context that was freed. The cure is never to free it.
"""

from __future__ import annotations

import sys
from typing import Any

import pyproj


def threads_are_safe() -> bool:
    """False for a build of 3.7 that lacks the private function which the cure needs."""
    return not _is_affected() or hasattr(_private_module(), "get_context_manager")


def keep_proj_context() -> None:
    """Call it in each run, before anything else uses pyproj."""
    if not _is_affected() or not threads_are_safe():
        return
    pyproj.datadir.get_user_data_dir()  # makes this thread's context, if it has none
    owner = _private_module().get_context_manager()
    # The list lives in pyproj, so that it outlasts a reload of the plugin.
    kept = vars(_private_module()).setdefault("_kept_by_trigpoint", [])
    if owner is not None and owner not in kept:
        kept.append(owner)


def _is_affected() -> bool:
    return pyproj.__version__.startswith("3.7.")


def _private_module() -> Any:
    return sys.modules.get("pyproj._context")
