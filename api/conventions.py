"""What HTTP clients expect of any service: HEAD, media types in any case, compression, a root path, a language."""

import re

from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .negotiation import takes_gzip
from .requests import lenient_style, own_path

_WITHOUT_A_LANGUAGE = ("/static/", "/healthz", "/openapi.json", "/docs")
_NAMES_IN_A_MEDIA_TYPE = re.compile(rb"^[^;]*|;\s*[\w-]+(?==)")


class Conventions:
    def __init__(self, app: ASGIApp, root_path: str) -> None:
        self.root_path = root_path
        self.app, self.compressing = app, GZipMiddleware(app, minimum_size=1000, compresslevel=2)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        is_head, scope = scope["method"] == "HEAD", _normalised(scope, self.root_path or scope.get("root_path", ""))
        request, path = Request(scope), own_path(scope)
        # The upload page shows its progress as it goes, which compression would hold back.
        shows_progress = (scope["method"], path) == ("POST", "/batch")
        may_compress = takes_gzip(request.headers.get("accept-encoding", "")) and not shows_progress
        added = [] if may_compress else [(b"vary", b"Accept-Encoding")]
        if not path.startswith(_WITHOUT_A_LANGUAGE):
            language_tag = lenient_style(request).lang.replace("_", "-")
            added += [(b"content-language", language_tag.encode()), (b"vary", b"Accept-Language")]

        async def sent(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *added]
            await send({**message, "body": b""} if is_head and "body" in message else message)

        if may_compress:
            scope["headers"] = [(b"accept-encoding", b"gzip"), *scope["headers"]]
        await (self.compressing if may_compress else self.app)(scope, receive, sent)


def _normalised(scope: Scope, root: str) -> Scope:
    """The request with HEAD as GET, a lower-case media type, and the root path, which a proxy may have stripped."""
    path = scope["path"]
    headers = [
        (name, _NAMES_IN_A_MEDIA_TYPE.sub(lambda part: part[0].lower(), value) if name == b"content-type" else value)
        for name, value in scope["headers"]
    ]
    return {
        **scope,
        "method": "GET" if scope["method"] == "HEAD" else scope["method"],
        "path": path if path.startswith(f"{root}/") else f"{root}/" if path == root else root + path,
        "root_path": root,
        "headers": headers,
    }
