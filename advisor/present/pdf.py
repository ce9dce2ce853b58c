"""A sheet as PDF, if the `pdf` extra is installed."""

import io
import logging
import re
from contextlib import redirect_stdout
from functools import cache
from threading import Lock

from advisor.common.errors import InputError
from advisor.present.html import static_text

_ONE_AT_A_TIME = Lock()  # Pango's font maps are not safe across threads


@cache
def can_write_pdf() -> bool:
    try:
        with redirect_stdout(io.StringIO()):  # without Pango, it prints advice of its own
            import weasyprint  # noqa: F401
    except (ImportError, OSError):
        return False
    logging.getLogger("weasyprint").setLevel(logging.CRITICAL)  # it warns of each style that is for screens
    return True


def pdf_of(sheet: str, field: str = "report") -> bytes:
    if not can_write_pdf():
        raise InputError.of(field, "input.needs_pdf_extra")
    from weasyprint import HTML, URLFetcher

    # WeasyPrint does not apply a page's styles inside its drawings.
    styled = re.sub("<svg[^>]*>", lambda tag: f"{tag[0]}<style>{static_text('drawings.css')}</style>", sheet)
    with _ONE_AT_A_TIME:
        pdf: bytes = HTML(string=styled, url_fetcher=URLFetcher(allowed_protocols={"data"})).write_pdf()
    return pdf
