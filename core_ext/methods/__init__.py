"""The fitting methods, one module or package each."""

from __future__ import annotations

import inspect
import pkgutil
from importlib import import_module

from ..model.method import Method


def all_methods() -> list[type[Method]]:
    """Every concrete method that a module of this package offers."""
    modules = [import_module(f".{found.name}", __name__) for found in pkgutil.iter_modules(__path__)]
    methods = {
        member
        for module in modules
        for _, member in inspect.getmembers(module, inspect.isclass)
        if issubclass(member, Method) and not inspect.isabstract(member)
    }
    return sorted(methods, key=lambda method: method.__name__)
