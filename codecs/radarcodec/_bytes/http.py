"""What fsspec's HTTP file system lacks: patience with a busy server, and a file's version."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC
from email.utils import parsedate_to_datetime
from typing import Any

_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)
_PAUSES = (0.5, 1.0, 2.0, 4.0)
_LONGEST_PAUSE = 60


class BusyServerError(Exception):
    """Neither an OSError nor one of aiohttp's, which fsspec takes for a file that is not there."""


async def patient_client(**options: Any) -> Any:
    import aiohttp

    middlewares = (_retrying, *options.pop("middlewares", ()))
    return aiohttp.ClientSession(middlewares=middlewares, **options)


async def _retrying(request: Any, send: Any) -> Any:
    import aiohttp

    for pause in (*_PAUSES, None):
        asked = 0.0
        try:
            response = await send(request)
        except aiohttp.ClientConnectorError:
            raise  # Nobody is there, which is mostly a wrong address.
        except (aiohttp.ServerDisconnectedError, aiohttp.ClientOSError):
            answer = "the server dropped the connection"
        else:
            if response.status not in _PASSING_STATUSES:
                return response
            answer = f"the server answered {response.status} {response.reason}"
            asked = _seconds_to_wait(response.headers)
            response.release()
        if asked > _LONGEST_PAUSE:
            raise BusyServerError(f"{answer}, and asks to try again in {asked:.0f} seconds")
        if pause is not None:
            await _pause(max(asked, pause))
    raise BusyServerError(f"{answer}, {len(_PAUSES) + 1} times in a row")


async def _pause(seconds: float) -> None:
    await asyncio.sleep(seconds)


def _moment(text: str) -> float | None:
    with suppress(ValueError, OverflowError):
        parsed = parsedate_to_datetime(text)
        return parsed.replace(tzinfo=parsed.tzinfo or UTC).timestamp()
    return None


def _server_time(headers: Mapping[str, str]) -> float:
    return _moment(headers.get("Date", "")) or time.time()


def _seconds_to_wait(headers: Mapping[str, str]) -> float:
    """Retry-After is a number of seconds or a date."""
    text = headers.get("Retry-After", "").strip()
    if text.isdecimal():
        return float(text)
    moment = _moment(text)
    return 0 if moment is None else moment - _server_time(headers)


def version_of(system: Any, url: str) -> str | None:
    """None unless the server gives a strong ETag, or a time of change that is over."""
    from fsspec.asyn import sync

    response = sync(system.loop, _headers, system, url)
    if 0 <= _age(response.headers) < 1:
        # Times, and ETags made from them, would not show a second change within this second.
        sync(system.loop, _pause, 1)
        response = sync(system.loop, _headers, system, url)
    tag = response.headers.get("ETag", "")
    is_dated = _age(response.headers) >= 1
    if not is_dated and (not tag or tag.startswith("W/")):
        return None
    changed = response.headers["Last-Modified"] if is_dated else ""
    # A redirect may now lead to another file. Its query is often a signature, new each time.
    return f"{response.url.path} {tag} {changed} {response.headers.get('Content-Length')}"


def _age(headers: Mapping[str, str]) -> float:
    changed = _moment(headers.get("Last-Modified", ""))
    # Some servers give the start of 1970 for every file.
    return _server_time(headers) - changed if changed and changed > 1 else -1


async def _headers(system: Any, url: str) -> Any:
    """fsspec's own `info` leaves out the server's clock."""
    session = await system.set_session()
    options = system.kwargs | {"allow_redirects": True}
    for ask in (session.head, session.get):  # Signed URLs and some servers refuse HEAD.
        async with ask(system.encode_url(url), **options) as response:
            if response.ok:
                break
    response.raise_for_status()
    return response
