"""Converts between JSON's values and the client's dataclasses and enums."""

from __future__ import annotations

import dataclasses
import enum
import functools
import importlib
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
def _names() -> dict[str, Any]:
    # A recursive alias is a string, which `|` would not take.
    annotated: Any = Annotated
    models = vars(importlib.import_module(".models", __package__))
    return {
        name: annotated[value, None]
        if isinstance(value, str) and name[:2] != "__"
        else value
        for name, value in models.items()
    }


@functools.cache
def _evaluate(annotation: str) -> Any:
    return eval(annotation, _names())


@functools.cache
def _fields(cls: Any) -> dict[object, dataclasses.Field[Any]]:
    """A model's fields by their names in JSON."""
    return {
        _REST
        if field.metadata.get("rest")
        else field.metadata.get("wire_name", field.name): field
        for field in dataclasses.fields(cls)
    }


def _choices(kind: Any, value: Any) -> list[Any]:
    """The members of a union, less those that a discriminator rules out."""
    if isinstance(kind, typing.ForwardRef):
        kind = kind.__forward_arg__
    if isinstance(kind, str):
        return _choices(_evaluate(kind), value)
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
            else -100 * _is_required(field)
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


def _is_required(field: dataclasses.Field[Any]) -> bool:
    return (
        field.default is dataclasses.MISSING
        and field.default_factory is dataclasses.MISSING
    )


def _model(cls: Any, data: dict[str, Any]) -> Any:
    fields = _fields(cls)
    values = {
        field.name: from_json(field.type, data.get(typing.cast(str, key)))
        for key, field in fields.items()
        if key in data or _is_required(field)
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
