"""Refuses oversized requests unread, gives up on clients that stall, and adds the security headers."""

import asyncio
import base64
import hashlib
import time

from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from advisor.common.limits import MAX_DOCUMENT_BYTES, MAX_LIST_BYTES
from advisor.present.html import sheet_css

from .requests import own_path

_FORM_OVERHEAD_BYTES = 4096
STALLED_AFTER_SECONDS = 30
SLOWEST_BYTES_A_SECOND = 8192
_UPLOAD_LIMITS = {"/v1/batch": MAX_LIST_BYTES, "/batch": MAX_LIST_BYTES, "/case": MAX_DOCUMENT_BYTES}


class TooLarge(HTTPException):
    def __init__(self, limit: int) -> None:
        super().__init__(413)
        self.limit = limit


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        # A sheet carries its styles and its print button inside it; nothing else may be inline.
        scripts, styles = f"script-src 'self' 'unsafe-hashes' {_hash('print()')}", f"'self' {_hash(sheet_css())}"
        self.headers = _security_headers(f"{scripts}; style-src {styles}")
        self.headers_of_swagger = _security_headers(
            "script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'"
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        path = own_path(scope)
        limit = _UPLOAD_LIMITS.get(path, MAX_DOCUMENT_BYTES)
        allowed = limit + _FORM_OVERHEAD_BYTES * (path in _UPLOAD_LIMITS)
        received, is_whole, started = 0, False, time.monotonic()

        async def limited() -> Message:
            nonlocal received, is_whole
            declared = next((value for name, value in scope["headers"] if name == b"content-length"), b"0")
            if declared.isdigit() and int(declared[:20]) > allowed:
                raise TooLarge(limit)
            behind = max(0, time.monotonic() - started - received / SLOWEST_BYTES_A_SECOND)
            try:
                async with asyncio.timeout(None if is_whole else STALLED_AFTER_SECONDS - behind):
                    message = await receive()
            except TimeoutError:
                raise HTTPException(408) from None
            is_whole = not message.get("more_body")
            if (received := received + len(message.get("body", b""))) > allowed:
                raise TooLarge(limit)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [
                    *message["headers"],
                    *(self.headers_of_swagger if path == "/docs" else self.headers),
                ]
            try:
                async with asyncio.timeout(STALLED_AFTER_SECONDS):
                    await send(message)
            except TimeoutError:
                raise ClientDisconnect from None

        await self.app(scope, limited, with_headers)


def _hash(inline: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(inline.encode()).digest()).decode()}'"


def _security_headers(sources: str) -> list[tuple[bytes, bytes]]:
    policy = (
        f"default-src 'none'; {sources}; img-src 'self' data:; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    )
    return [
        (b"content-security-policy", policy.encode()),
        (b"x-content-type-options", b"nosniff"),
        (b"referrer-policy", b"no-referrer"),
    ]
