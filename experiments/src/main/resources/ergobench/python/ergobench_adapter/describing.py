"""Reads what a file says of itself: which kind of part it is, its settings, and its parameters."""

from __future__ import annotations

import inspect
import json
import math
import numbers
import os
from pathlib import Path, PurePath
from types import ModuleType
from typing import Any, Callable, Optional, TypedDict

from .faults import Misuse

# The function that makes a file a part, with the arguments that it is given.
ARGUMENTS = {"sample": ("target", "x", "rng", "dt"), "bind": ("dynamics", "h"), "energy_and_gradient": ("x",)}
FLAGS = {"sample": ("exact", "adapts_its_step", "keeps_time"), "bind": ("gradient_dynamics_only",)}
KINDS = {"bool": "flag", "int": "whole", "float": "real", "str": "text", "Path": "file"}


class Parameter(TypedDict):
    name: str
    kind: str
    required: bool
    fallback: Optional[str]


class Part:
    """The function of a file, and its parameters."""

    def __init__(self, module: ModuleType, name: str) -> None:
        self.function: Callable[..., Any] = getattr(module, name)
        given = ARGUMENTS[name]
        signature = inspect.signature(self.function)
        try:
            taken = signature.bind_partial(*given).arguments
        except TypeError:
            raise Misuse(f"{name} must begin with the arguments ({', '.join(given)}), and has {signature}") from None
        rest = [each for each in signature.parameters.values()
                if each.name not in taken and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
        self.parameters = [found for found in map(declare, rest) if found]

    def arguments(self, values: dict[str, object]) -> dict[str, object]:
        files = [each["name"] for each in self.parameters if each["kind"] == "file"]
        return {name: Path(str(value)) if name in files else value for name, value in values.items()}


def function_of(module: ModuleType) -> str | None:
    """None for a module that only helps another."""
    defined = [name for name in ARGUMENTS if callable(getattr(module, name, None))]
    if len(defined) > 1:
        raise Misuse(f"it defines both {defined[0]} and {defined[1]}, but a file is one part. Rename or move one")
    return defined[0] if defined else None


def declare(parameter: inspect.Parameter) -> Parameter | None:
    """Its annotation gives its kind, or else its default does. One that a study cannot write keeps its default."""
    default = parameter.default
    required = default is parameter.empty
    annotation = parameter.annotation
    written = annotation.__name__ if isinstance(annotation, type) else str(annotation)
    for wrapping in ("typing.", "pathlib.", "Optional[", "]", " | None"):
        written = written.replace(wrapping, "")
    says_nothing = default is None and annotation is parameter.empty
    kind = KINDS.get(written) or ("real" if required or says_nothing else kind_of(default))
    if kind is None:
        return None
    has_a_value = not required and default is not None
    if has_a_value and (kind, kind_of(default)) not in ((kind, kind), ("real", "whole"), ("file", "text")):
        raise Misuse(f"the default of {parameter.name}, which is {default!r}, does not fit its annotation {written}")
    has_a_value = has_a_value and (kind != "real" or math.isfinite(default))
    text = os.path.abspath(default) if kind == "file" and has_a_value else str(default)
    return Parameter(name=parameter.name, kind=kind, required=required, fallback=text if has_a_value else None)


def kind_of(default: object) -> str | None:
    kinds = ((bool, "flag"), (numbers.Integral, "whole"), (numbers.Real, "real"), (str, "text"), (PurePath, "file"))
    return next((kind for of_type, kind in kinds if isinstance(default, of_type)), None)


def describe(module: ModuleType, sources: list[Path]) -> bytes:
    """As Description.java reads it."""
    name = function_of(module)
    is_a_target = name == "energy_and_gradient"
    coordinates = coordinates_of(module) if is_a_target else None
    return json.dumps({
        "function": name,
        "sources": [str(source) for source in sources],
        "parameters": Part(module, name).parameters if name else [],
        "flags": [flag for flag in FLAGS.get(name or "", ()) if is_set(module, flag)],
        "fewest-variables": count_of(module, "fewest_variables") if name == "sample" else None,
        "order": order_of(module) if name == "bind" else None,
        "coordinates": coordinates,
        "dimension": dimension_of(module, coordinates) if is_a_target else None,
    }).encode()


def is_set(module: ModuleType, flag: str) -> bool:
    value = getattr(module, flag, False)
    if not isinstance(value, bool):
        raise Misuse(f"{flag} must be True or False")
    return value


def count_of(module: ModuleType, name: str) -> int | None:
    value = getattr(module, name, None)
    if value is not None and not (isinstance(value, numbers.Integral) and 1 <= int(value) <= 1 << 20):
        raise Misuse(f"{name} must be a whole number from 1 to {1 << 20}, and not {value!r}")
    return None if value is None else int(value)


def order_of(module: ModuleType) -> dict[str, float]:
    order = getattr(module, "order", None)
    if not (isinstance(order, (tuple, list)) and len(order) == 2
            and all(isinstance(each, (int, float)) and 0 <= each < math.inf for each in order)):
        raise Misuse("an integrator must declare its strong and its weak order, as in order = (1, 2)")
    return {"strong": order[0], "weak": order[1]}


def coordinates_of(module: ModuleType) -> list[str] | None:
    names = getattr(module, "coordinates", None)
    if names is None:
        return None
    if not (isinstance(names, (tuple, list)) and names and all(isinstance(name, str) for name in names)):
        raise Misuse('coordinates must be a list of names, as in coordinates = ["a", "b"]')
    return list(names)


def dimension_of(module: ModuleType, coordinates: list[str] | None) -> int:
    dimension = count_of(module, "dimension")
    if coordinates is not None and dimension not in (None, len(coordinates)):
        raise Misuse(f"dimension is {dimension}, but coordinates has {len(coordinates)} names")
    if coordinates is not None:
        return len(coordinates)
    if dimension is None:
        raise Misuse('a target must declare its variables, as in coordinates = ["a", "b"] or dimension = 100')
    return dimension
