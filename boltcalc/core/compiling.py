"""Turns a formula's expression into a Python function of plain values, with angles in degrees."""

import importlib
import math
from collections.abc import Callable, Sequence
from types import ModuleType
from typing import Any

import sympy

from boltcalc.core.symbols import Var
from boltcalc.core.units import ANGLE
from boltcalc.core.written import Expr, as_written, evaluated


def library(for_arrays: bool) -> ModuleType:
    """For `lambdify`. Given the name "numpy" instead, it loads all of NumPy, down to its Fortran tools."""
    return importlib.import_module("numpy") if for_arrays else math


def compiled(
    written: Expr, result: Var, symbols: Sequence[Var], swept: Sequence[bool] = ()
) -> Callable[..., Any]:
    """`swept` says which of the symbols will be arrays. With none, the function does not need NumPy."""
    arguments = [sympy.Symbol(f"x{index}") for index in range(len(symbols))]
    degree = sympy.Float(math.pi / 180, 17)

    def in_degrees() -> Expr:
        pairs = zip(symbols, arguments, strict=True)
        inner = written.xreplace({var: x * degree if var.quantity is ANGLE else x for var, x in pairs})
        return inner / degree if result.quantity is ANGLE else inner

    arrays = [x for x, is_swept in zip(arguments, swept, strict=False) if is_swept]
    function: Callable[..., Any] = sympy.lambdify(
        arguments,
        evaluated(as_written(in_degrees)),
        library(for_arrays=bool(swept)),
        cse=(lambda expr: _scalars_first(expr, arrays)) if 0 < len(arrays) < len(arguments) else False,
        docstring_limit=0,
    )
    return function


def _scalars_first(expr: Expr, arrays: Sequence[Expr]) -> tuple[list[tuple[Expr, Expr]], Expr]:
    """Work out all that holds no array beforehand, so that it costs no pass over one."""
    beforehand: list[tuple[Expr, Expr]] = []

    def visit(part: Expr) -> Expr:
        if not part.args:
            return part
        if not part.has(*arrays):
            if not isinstance(part, sympy.Expr):
                return part
            beforehand.append((sympy.Symbol(f"s{len(beforehand)}"), part))
            return beforehand[-1][0]
        if part.is_Mul or part.is_Add:
            scalar, rest = part.as_independent(*arrays, as_Add=part.is_Add)
            return part.func(visit(scalar), *map(visit, part.func.make_args(rest)))
        return part.func(*map(visit, part.args))

    reduced = visit(expr)
    return beforehand, reduced
