"""The fitting methods, one module or package each."""

from __future__ import annotations

import inspect
import pkgutil
from importlib import import_module

from ..model.method import Method


def all_methods() -> list[type[Method]]:
    """Every concrete method that a module of this package offers."""
    modules = [import_module(f".{found.name}", __name__) for found in pkgutil.iter_modules(__path__)]
    methods = {member for module in modules for member in vars(module).values() if _is_concrete_method(member)}
    return sorted(methods, key=lambda method: method.__name__)


def _is_concrete_method(member: object) -> bool:
    # Before Python 3.11, an alias such as tuple[int, int] passes inspect.isclass and then makes issubclass raise.
    return isinstance(member, type(Method)) and issubclass(member, Method) and not inspect.isabstract(member)
