"""Sends the calls of a client."""

from __future__ import annotations

import base64
import json
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.error import HTTPError
from urllib.parse import quote, urlsplit
from urllib.request import HTTPRedirectHandler, OpenerDirector, Request, build_opener

from ._convert import from_json, to_json
from ._serialize import (
    JSON_TYPE,
    charset_of,
    dumps,
    encode,
    fields,
    form_pairs,
    header_value,
    multipart,
    path_value,
)


@dataclass(kw_only=True)
class ClientOptions:
    """Settings for every call of a client."""

    base_url: str | None = None
    """What each path is added to. It replaces the servers that the API's description names."""
    auth: Mapping[str, str | tuple[str, str] | Callable[[], str]] = field(
        default_factory=dict
    )
    """By security scheme: a token or key, a function that gives one, or a name and password."""
    headers: Mapping[str, str] = field(default_factory=dict)
    query: Mapping[str, str] = field(default_factory=dict)
    timeout: float | None = 60
    """In seconds."""
    opener: OpenerDirector | None = None
    """Replaces urllib's own, for a proxy or other certificates, say."""


@dataclass(kw_only=True)
class CallOptions:
    """Settings for one call."""

    headers: Mapping[str, str] = field(default_factory=dict)
    timeout: float | None = None


class ApiError(Exception):
    """What a call raises when the status of the response is not 2xx."""

    def __init__(self, message: str, status: int, headers: Any, body: Any) -> None:
        super().__init__(message)
        self.status = status
        self.headers = headers
        self.body = body


class _Redirects(HTTPRedirectHandler):
    """Keeps credentials from following a redirect to another origin."""

    def redirect_request(
        self, req: Request, *args: Any, **kwargs: Any
    ) -> Request | None:
        new = super().redirect_request(req, *args, **kwargs)
        if new and urlsplit(new.full_url)[:2] != urlsplit(req.full_url)[:2]:
            new.remove_header("Authorization")
            new.remove_header("Cookie")
        return new


def _path(endpoint: Any, given: Any) -> str:
    encodings = endpoint.get("encodings", {}).get("path")
    values = {each[0]: path_value(*each) for each in fields(given, encodings)}

    def fill(match: re.Match[str]) -> str:
        value = values.get(match[1], "")
        # A URL drops such a segment, and the call would reach another resource.
        if value in ("", ".", ".."):
            raise ValueError(
                f'The path parameter "{match[1]}" of {endpoint["path"]} cannot be "{value}".'
            )
        return value

    path = re.sub(r"\{([^{}]+)\}", fill, endpoint["path"].split("#")[0])
    return quote(
        path if path.startswith("/") else f"/{path}", safe="%/:?@!$&'()*+,;=[]|"
    )


def _body(endpoint: Any, body: Any) -> tuple[bytes, str | None]:
    sends, kind = endpoint["sends"], endpoint.get("contentType")
    encodings = endpoint.get("encodings", {}).get("body")
    if sends == "multipart":
        return multipart(body, encodings)
    if sends == "json":
        body = dumps(body)
    elif sends == "form" and not isinstance(body, str):
        body = "&".join(form_pairs(body, encodings, charset_of(kind)))
    if isinstance(body, str):
        return encode(body, kind), kind or "text/plain;charset=UTF-8"
    return body, kind or "application/octet-stream"


def _read(response: Any, endpoint: Any, is_ok: bool) -> Any:
    status, data = response.status, response.read()
    if status in (204, 205):
        return None
    answers = endpoint.get("answers", {})
    answer = answers.get(
        str(status), answers.get(f"{status // 100}xx", answers.get("default", {}))
    )
    kind = response.headers.get("Content-Type", "text/plain")
    expected = endpoint.get("receives") if is_ok else None
    is_json = expected == "json" if expected else bool(JSON_TYPE.search(kind))
    is_text = is_json or re.search(
        r"^text/|[/+](xml|yaml)\s*(;|$)", kind, re.IGNORECASE
    )
    if expected == "binary" or (not expected and (answer.get("binary") or not is_text)):
        return data
    try:
        text = data.decode(
            charset_of(kind) or answer.get("charset", "utf-8"), "replace"
        ).removeprefix("\ufeff")
        if text == "":
            return text if expected == "text" else None
        return json.loads(text) if is_json else text
    except (LookupError, ValueError):
        # A gateway's error page must not hide the status.
        if is_ok:
            raise
        return data.decode("utf-8", "replace")


class Transport:
    """Sends the calls of a client."""

    def __init__(
        self, options: ClientOptions | None, server: str, schemes: dict[str, Any]
    ) -> None:
        self._options = options or ClientOptions()
        self._opener = self._options.opener or build_opener(_Redirects)
        self._server = server
        self._schemes = schemes
        for name in self._options.auth.keys() - schemes.keys():
            raise ValueError(
                f'The API has no security scheme "{name}". It has: {", ".join(schemes)}.'
            )

    def _prove(self, choices: list[list[str]]) -> dict[str, dict[str, str]]:
        """Uses the first choice whose credentials are all given, or else the first of which some are."""
        auth: Any = self._options.auth
        usable = [
            names
            for test in (all, any)
            for names in choices
            if test(name in auth for name in names)
        ]
        proof: dict[str, dict[str, str]] = {"headers": {}, "query": {}, "cookies": {}}
        for name in filter(auth.__contains__, usable[0] if usable else []):
            scheme = self._schemes[name]
            secret: Any = auth[name]() if callable(auth[name]) else auth[name]
            if scheme == "basic":
                user, password = secret
                if ":" in user:
                    raise ValueError(
                        "A user's name cannot hold a colon in basic authentication."
                    )
                pair = base64.b64encode(f"{user}:{password}".encode()).decode()
                proof["headers"]["Authorization"] = f"Basic {pair}"
            elif scheme == "bearer":
                proof["headers"]["Authorization"] = f"Bearer {secret}"
            else:
                proof[scheme["in"]][scheme["name"]] = secret
        return proof

    def send(
        self, endpoint: Any, given: Any, result: Any, options: CallOptions | None
    ) -> Any:
        """Makes one call, and returns the body of the response as the type `result`."""
        common, own, given = self._options, options or CallOptions(), to_json(given)
        encodings = endpoint.get("encodings", {})
        base = common.base_url or endpoint.get("server", self._server)
        if not base:
            raise ValueError(
                "The API's description names no server. Give the option base_url."
            )
        path = _path(endpoint, given.get("path"))
        proof = self._prove(endpoint.get("security", []))
        query = form_pairs(given.get("query"), encodings.get("query"))
        query += form_pairs({**common.query, **proof["query"]})
        url = base.rstrip("/") + path
        if query:
            url += ("&" if "?" in path else "?") + "&".join(query).replace("'", "%27")

        request = Request(url, method=endpoint["method"])
        headers = [("Accept", endpoint.get("accept", "*/*")), *common.headers.items()]
        if "body" in given:
            request.data, kind = _body(endpoint, given["body"])
            headers.append(("Content-Type", kind))
        headers += proof["headers"].items()
        for name, value, encoding in fields(
            given.get("headers"), encodings.get("headers")
        ):
            headers.append((name, header_value(value, encoding)))
        for name, value in [*headers, *own.headers.items()]:
            request.add_header(name, value)
        cookies = form_pairs(given.get("cookies"), encodings.get("cookies"))
        for name, key in proof["cookies"].items():
            # A server compares a key with the one that it gave out, so only what would end the cookie is escaped.
            cookies.append(name + "=" + re.sub("[^!-~]+|;", lambda m: quote(m[0]), key))
        if cookies:
            request.add_header(
                "Cookie",
                "; ".join(filter(None, [request.get_header("Cookie"), *cookies])),
            )

        try:
            with self._opener.open(
                request, timeout=own.timeout or common.timeout
            ) as response:
                return from_json(result, _read(response, endpoint, True))
        except HTTPError as error:
            with error:
                message = (
                    f"{endpoint['method']} {path} failed with status {error.code}."
                )
                raise ApiError(
                    message, error.code, error.headers, _read(error, endpoint, False)
                ) from None
