"""Refuses oversized requests unread, and puts the security headers on every response."""

import base64
import hashlib

from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from advisor.common.limits import MAX_DOCUMENT_BYTES, MAX_LIST_BYTES
from advisor.present.html import static_text

_FORM_OVERHEAD_BYTES = 4096
_UPLOAD_LIMITS = {"/v1/batch": MAX_LIST_BYTES, "/batch": MAX_LIST_BYTES, "/case": MAX_DOCUMENT_BYTES}


class TooLarge(HTTPException):
    def __init__(self, limit: int) -> None:
        super().__init__(413)
        self.limit = limit


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        # A sheet carries the style sheet inside it; nothing else may be inline, and no script runs at all.
        sheet_style = base64.b64encode(hashlib.sha256(static_text("site.css").encode()).digest()).decode()
        policy = (
            f"default-src 'none'; style-src 'self' 'sha256-{sheet_style}'; img-src 'self' data:; "
            "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
        )
        self.headers = [
            (b"content-security-policy", policy.encode()),
            (b"x-content-type-options", b"nosniff"),
            (b"referrer-policy", b"no-referrer"),
            (b"vary", b"Accept-Language"),
        ]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        limit = _UPLOAD_LIMITS.get(scope["path"], MAX_DOCUMENT_BYTES)
        allowed = limit + _FORM_OVERHEAD_BYTES * (scope["path"] in _UPLOAD_LIMITS)
        received = 0

        async def limited() -> Message:
            nonlocal received
            declared = next((value for name, value in scope["headers"] if name == b"content-length"), b"0")
            if declared.isdigit() and int(declared[:20]) > allowed:
                raise TooLarge(limit)
            message = await receive()
            if (received := received + len(message.get("body", b""))) > allowed:
                raise TooLarge(limit)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *self.headers]
            await send(message)

        await self.app(scope, limited, with_headers)
