"""Converts between JSON's values and the client's dataclasses and enums."""

from __future__ import annotations

import dataclasses
import enum
import functools
import sys
import types
import typing
from typing import Annotated, Any, Literal, TypeVar, overload

_T = TypeVar("_T")


class Unset(enum.Enum):
    """The type of `UNSET`, which leaves out a field for which `None` means null."""

    UNSET = 0

    def __bool__(self) -> Literal[False]:
        return False


UNSET = Unset.UNSET

_REST = object()


@functools.cache
def _names(module: str) -> dict[str, Any]:
    # A recursive alias is a string, which `|` would not take.
    annotated: Any = Annotated
    return {
        name: annotated[value, None]
        if isinstance(value, str) and name[:2] != "__"
        else value
        for name, value in vars(sys.modules[module]).items()
    }


@functools.cache
def _alias(text: str) -> Any:
    """The type that a recursive alias stands for, in the module that declares it."""
    for name, module in list(sys.modules.items()):
        if name.startswith(f"{__package__}.models."):
            if any(getattr(module, alias) == text for alias in module.__annotations__):
                return eval(text, _names(name))
    return Any


class _Field(typing.NamedTuple):
    name: str
    type: Any
    default: Any
    is_required: bool


@functools.cache
def _fields(cls: Any) -> dict[Any, _Field]:
    """A model's fields by their names in JSON."""
    fields: dict[Any, _Field] = {}
    for each in dataclasses.fields(cls):
        key = each.metadata.get("wire_name", each.name)
        owner = next(base for base in cls.__mro__ if each.name in base.__annotations__)
        kind = each.type
        if isinstance(kind, str):
            kind = eval(kind, _names(owner.__module__))
        is_required = each.default is each.default_factory is dataclasses.MISSING
        fields[_REST if "rest" in each.metadata else key] = _Field(
            each.name, kind, each.default, is_required
        )
    return fields


def _choices(kind: Any, value: Any) -> list[Any]:
    """The members of a union, less those that a discriminator rules out."""
    if isinstance(kind, typing.ForwardRef):
        kind = kind.__forward_arg__
    if isinstance(kind, str):
        return _choices(_alias(kind), value)
    origin, args = typing.get_origin(kind), typing.get_args(kind)
    if origin is Annotated:
        for name, *allowed in filter(None, args[1:]):
            if not (isinstance(value, dict) and value.get(name) in allowed):
                return []
        return _choices(args[0], value)
    if origin in (typing.Union, types.UnionType):
        return [each for member in args for each in _choices(member, value)]
    return [kind]


def _fit(kind: Any, value: Any, depth: int = 3) -> int:
    """How well a value suits a type. It is negative if the value is not of it."""
    scores = (_fit_one(each, value, depth) for each in _choices(kind, value))
    return max(scores, default=-100)


def _fit_one(kind: Any, value: Any, depth: int) -> int:
    origin, args = typing.get_origin(kind), typing.get_args(kind)
    if kind is Any or depth == 0:
        return 0
    if origin is Literal:
        return 2 if value in args else -100
    if origin is list and isinstance(value, list):
        return min((_fit(args[0], item, depth - 1) for item in value), default=0)
    if dataclasses.is_dataclass(kind) and isinstance(value, dict):
        return sum(
            1 + _fit(field.type, value[key], depth - 1)
            if key in value
            else -100 * field.is_required
            for key, field in _fields(kind).items()
        )
    if isinstance(kind, enum.EnumMeta):
        return (
            2 if isinstance(value, str) and value in kind._value2member_map_ else -100
        )
    actual = type(value)
    suits = actual is (origin or kind or type(None)) or (
        kind is float and actual is int
    )
    return 0 if suits else -1_000_000 if dataclasses.is_dataclass(kind) else -100


def _model(cls: Any, data: dict[str, Any]) -> Any:
    fields = _fields(cls)
    values = {
        field.name: from_json(field.type, data.get(key))
        for key, field in fields.items()
        if key in data or field.is_required
    }
    if rest := fields.get(_REST):
        others = {key: item for key, item in data.items() if key not in fields}
        values[rest.name] = from_json(rest.type, others)
    return cls(**values)


@overload
def from_json(kind: type[_T], value: Any) -> _T: ...
@overload
def from_json(kind: Any, value: Any) -> Any: ...
def from_json(kind: Any, value: Any) -> Any:
    """Reads parsed JSON as a type. What does not suit the type stays as it is."""
    choices = [] if value is None else _choices(kind, value)
    choices = [each for each in choices if each not in (None, type(None), Unset)]
    if not choices:
        return value
    kind = choices[0]
    if len(choices) > 1:
        if isinstance(value, (dict, list)):
            choices = [each for each in choices if _holds(each, value)] or choices
        kind = max(choices, key=lambda each: _fit_one(each, value, 3))
    origin, args = typing.get_origin(kind), typing.get_args(kind)
    if dataclasses.is_dataclass(kind) and isinstance(value, dict):
        return _model(kind, value)
    if origin is list and isinstance(value, list):
        return [from_json(args[0], item) for item in value]
    if origin is dict and isinstance(value, dict):
        return {key: from_json(args[1], item) for key, item in value.items()}
    if isinstance(kind, enum.EnumMeta) and isinstance(value, str):
        return kind._value2member_map_.get(value, value)
    return value


def _holds(kind: Any, value: Any) -> bool:
    is_model = dataclasses.is_dataclass(kind)
    return type(value) is (dict if is_model else typing.get_origin(kind))


def to_json(value: Any) -> Any:
    """A value as `json.dumps` takes it, with each field under its name in JSON."""
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, (list, tuple)):
        return [to_json(item) for item in value]
    if isinstance(value, dict):
        return {key: to_json(item) for key, item in value.items() if item is not UNSET}
    if not dataclasses.is_dataclass(value):
        return value
    data: dict[Any, Any] = {}
    for key, field in _fields(type(value)).items():
        item = getattr(value, field.name)
        if key is _REST:
            data.update(item)
        elif item is not None or field.default is not None:
            data[key] = item
    return to_json(data)
