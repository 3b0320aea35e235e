"""A second copy of the plugin, in which NumPy counts in 32 bits, as NumPy 1 does on Windows.

The source is rewritten as it is imported, since the methods of an array cannot be patched. Every
NumPy function, and every method that sums or casts, then gives 32-bit integers unless it was given
64-bit ones or asked for them by name. That is a little stricter than Windows, where functions
such as `argsort` give 64 bits.
"""

import ast
import importlib
import importlib.machinery
import importlib.util
import sys

import numpy as np
from checkout import ROOT

PACKAGE = "trigpoint_on_windows"
METHODS = {"astype", "sum", "cumsum", "prod", "cumprod"}

# Each place that has multiplied two variables in 32 bits, and so would overflow on a larger input.
narrow_products = set()


def load(module):
    """load("algorithms.adjust_network")"""
    if PACKAGE not in sys.modules:
        sys.meta_path.insert(0, _Finder)
        spec = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    return importlib.import_module(f"{PACKAGE}.{module}")


def compiled(source, path):
    tree = ast.fix_missing_locations(_Rewriter(path).visit(ast.parse(source)))
    return compile(tree, path, "exec", dont_inherit=True)


def _is_wide(value):
    if isinstance(value, (list, tuple)):
        return any(map(_is_wide, value[:20]))
    return value is np.int64 or (isinstance(value, np.ndarray) and value.dtype == np.int64)


def _narrowed(result, *given):
    if type(result) in (list, tuple):
        return type(result)(_narrowed(part, *given) for part in result)
    if getattr(result, "dtype", None) != np.int64 or _is_wide(given):
        return result
    narrow = result.astype(np.int32)
    return narrow if (narrow == result).all() else result  # a larger Python int gets 64 bits


def _call(function, *arguments, **options):
    result = function(*arguments, **options)
    owner = getattr(function, "__self__", None)
    if function.__name__ == "astype":
        owner = None  # only the type that is asked for counts
    if function.__name__ in ("repeat", "tile"):
        arguments = arguments[:1]  # the counts have no say
    return _narrowed(result, owner, *arguments, *options.values())


def _product(left, right, place):
    result = left * right
    if isinstance(result, (np.ndarray, np.integer)) and result.dtype.kind in "iu":
        if not isinstance(left, np.int64) and not isinstance(right, np.int64):
            result = _narrowed(result, left, right)
        masks = any(np.asarray(factor).dtype == bool for factor in (left, right))
        if place and result.itemsize < 8 and not masks:
            narrow_products.add(place)
    return result


HELPERS = {"_windows_call": _call, "_windows_product": _product}


class _Rewriter(ast.NodeTransformer):
    def __init__(self, path):
        self.path = path

    def visit_Call(self, node):
        function = self.generic_visit(node).func
        if isinstance(function, ast.Attribute) and (
            _of_numpy(function) or function.attr in METHODS
        ):
            node.func, node.args = ast.Name("_windows_call", ast.Load()), [function, *node.args]
        return node

    def visit_Subscript(self, node):
        """np.r_[...] and np.c_[...]"""
        if _of_numpy(self.generic_visit(node).value):
            method = ast.Attribute(node.value, "__getitem__", ast.Load())
            return _helper("_windows_call", method, node.slice)
        return node

    def visit_BinOp(self, node):
        self.generic_visit(node)
        if not isinstance(node.op, ast.Mult):
            return node
        # A table has at most five million rows, so a small literal factor is safe.
        small = any(
            isinstance(factor, ast.Constant) and factor.value in range(400)
            for factor in (node.left, node.right)
        )
        place = ast.Constant("" if small else f"{self.path}:{node.lineno}")
        return ast.copy_location(_helper("_windows_product", node.left, node.right, place), node)


def _of_numpy(node):
    return isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "np"


def _helper(name, *arguments):
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


class _Loader(importlib.machinery.SourceFileLoader):
    def exec_module(self, module):
        vars(module).update(HELPERS)
        exec(compiled(self.get_data(self.path), self.path), vars(module))


class _Finder:
    @staticmethod
    def find_spec(name, path, target=None):
        if not name.startswith(f"{PACKAGE}."):
            return None
        spec = importlib.machinery.PathFinder.find_spec(name, path)
        if spec:
            spec.loader = _Loader(name, spec.origin)
        return spec
