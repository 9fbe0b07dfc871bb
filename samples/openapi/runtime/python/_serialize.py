"""Writes parameters and bodies as OpenAPI lays down."""

from __future__ import annotations

import json
import re
import secrets
from collections.abc import Callable
from typing import Any
from urllib.parse import quote

JSON_TYPE = re.compile(r"[/+]json\s*(;|$)", re.IGNORECASE)

_DELIMITERS = {"spaceDelimited": "%20", "pipeDelimited": "%7C"}


def charset_of(media_type: str | None) -> str | None:
    """The charset that a media type names."""
    match = re.search(r';\s*charset="?([^\s";]+)', media_type or "", re.IGNORECASE)
    return match[1] if match else None


def encode(text: str, media_type: str | None) -> bytes:
    """Text in the charset that a media type names."""
    return text.encode(charset_of(media_type) or "utf-8")


def dumps(value: Any) -> str:
    """JSON with no white space."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False)


def _text(value: Any) -> str:
    if isinstance(value, bytes):
        # Escaping turns these characters back into their bytes.
        return value.decode("ascii", "surrogateescape")
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e21:
        return str(int(value))
    return "" if value is None else value if isinstance(value, str) else dumps(value)


def _entries(value: Any) -> list[tuple[str, Any]]:
    items = enumerate(value) if isinstance(value, list) else (value or {}).items()
    return [(str(key), item) for key, item in items if item is not None]


def fields(values: Any, encodings: Any = None) -> list[tuple[str, Any, Any]]:
    """The values that are given, each with its name and encoding."""
    return [
        (name, value, (encodings or {}).get(name, {}))
        for name, value in _entries(values)
    ]


def _escape(text: str, charset: str | None = None) -> str:
    return quote(text, safe="!*'()", encoding=charset, errors="surrogateescape")


def _keep_reserved(text: str) -> str:
    pattern = r"%[0-9a-fA-F]{2}|[^:/?@!$,;\[\]]"
    return re.sub(pattern, lambda m: m[0] if len(m[0]) > 2 else _escape(m[0]), text)


def _as_content(value: Any, encoding: Any) -> Any:
    if "contentType" not in encoding:
        return value
    return dumps(value) if JSON_TYPE.search(encoding["contentType"]) else _text(value)


def _items(value: Any, explode: bool, escape: Callable[[str], str]) -> list[str]:
    if not isinstance(value, dict):
        return [
            escape(_text(item))
            for item in (value if isinstance(value, list) else [value])
        ]
    sign = "=" if explode else ","
    return [escape(key) + sign + escape(_text(item)) for key, item in _entries(value)]


def _deep_pairs(name: str, value: Any, escape: Callable[[str], str]) -> list[str]:
    if not isinstance(value, (dict, list)):
        return [f"{_escape(name)}={escape(_text(value))}"]
    return [
        pair
        for key, item in _entries(value)
        for pair in _deep_pairs(f"{name}[{key}]", item, escape)
    ]


def _pairs(
    name: str, given: Any, encoding: Any, charset: str | None = None
) -> list[str]:
    style = encoding.get("style", "form")
    explode = encoding.get("explode", style == "form")

    def escape(text: str) -> str:
        return (
            _keep_reserved(text)
            if encoding.get("allowReserved")
            else _escape(text, charset)
        )

    value = _as_content(given, encoding)
    if style == "deepObject":
        return _deep_pairs(name, value, escape)
    parts = _items(value, explode, escape)
    if explode and isinstance(value, dict):
        return parts
    if parts and not explode:
        parts = [",".join(parts).replace(",", _DELIMITERS.get(style, ","))]
    return [f"{_escape(name, charset)}={part}" for part in parts]


def form_pairs(
    values: Any, encodings: Any = None, charset: str | None = None
) -> list[str]:
    """The `name=value` pairs of query parameters, cookies or a form."""
    return [
        pair for field in fields(values, encodings) for pair in _pairs(*field, charset)
    ]


def header_value(value: Any, encoding: Any) -> str:
    """The value of a header."""
    return ",".join(
        _items(_as_content(value, encoding), encoding.get("explode", False), str)
    )


def path_value(name: str, value: Any, encoding: Any) -> str:
    """What stands for `{name}` in a path."""
    style, explode = encoding.get("style"), encoding.get("explode", False)
    if style == "matrix":
        return ";" + ";".join(_pairs(name, value, {"explode": explode}))
    parts = _items(_as_content(value, encoding), explode, _escape)
    if style == "label":
        return "." + ("." if explode else ",").join(parts)
    return ",".join(parts)


def _part(name: str, value: Any, described: str | None) -> bytes:
    head = 'Content-Disposition: form-data; name="%s"' % re.sub(
        '["\r\n]', lambda m: _escape(m[0]), name
    )
    if isinstance(value, bytes):
        kind = described or "application/octet-stream"
        return (
            f'{head}; filename="blob"\r\nContent-Type: {kind}\r\n\r\n'.encode() + value
        )
    kind = described or (
        "application/json" if isinstance(value, (dict, list)) else "text/plain"
    )
    if kind != "text/plain":
        head += f"\r\nContent-Type: {kind}"
    text = dumps(value) if JSON_TYPE.search(kind) else _text(value)
    return f"{head}\r\n\r\n".encode() + encode(text, kind)


def multipart(body: Any, encodings: Any) -> tuple[bytes, str]:
    """A `multipart/form-data` body, with a part for each item of a list, and its media type."""
    if isinstance(body, str):
        raise TypeError("A multipart body needs named parts. Give a dictionary.")
    boundary = secrets.token_hex(16)
    chunks: list[bytes] = []
    for name, value, encoding in fields(body, encodings):
        # A list or a pattern says what is allowed, and not what this value is.
        kind = encoding.get("contentType")
        kind = None if re.search("[*,]", kind or "") else kind
        is_split = isinstance(value, list) and (
            not JSON_TYPE.search(kind or "")
            or any(isinstance(item, bytes) for item in value)
        )
        for item in value if is_split else [value]:
            chunks += [f"--{boundary}\r\n".encode(), _part(name, item, kind), b"\r\n"]
    chunks.append(f"--{boundary}--\r\n".encode())
    return b"".join(chunks), f"multipart/form-data; boundary={boundary}"
