"""Streams the rows of a CSV file, or of any text with one delimiter."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path

from advisor.common.errors import InputError
from advisor.common.limits import MAX_COLUMNS, MAX_ROWS
from advisor.intake.documents import STRAY_BYTES, encoding_of
from advisor.intake.headers import known_headings, read_heading
from advisor.intake.lists.cells import Book, Row, Sheet, refuse_past_column_limit, refuse_past_row_limit
from advisor.model.batch import ADDED_COLUMNS

_DELIMITERS = ",;\t|"
_CHUNK = 1024 * 1024
_ROWS_SAMPLED = 60
_SURE_WEIGHT = 5
_EMPTY_STRETCH = re.compile(r"(?<=\n)([,;\t| \r\n]{400,}\n)")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


def text_book(path: Path) -> Book:
    with path.open("rb") as file:
        encoding = encoding_of(iter(partial(file.read, _CHUNK), b""))
        file.seek(0)
        lines = sum(max(chunk.count(b"\n"), chunk.count(b"\r")) for chunk in iter(partial(file.read, _CHUNK), b""))
    delimiter = max(_DELIMITERS, key=lambda each: _delimiter_score(path, encoding, each))
    rows = partial(_rows, path, encoding, delimiter)
    if lines > MAX_ROWS:
        refuse_past_row_limit(sum(1 for _ in islice(rows(), MAX_ROWS + 2)))
    return Book("csv", [Sheet("", rows)], delimiter, encoding)


def _delimiter_score(path: Path, encoding: str, delimiter: str) -> tuple[int, int, int]:
    """Higher for the delimiter that finds more headings, and then for the one that splits more rows equally."""
    sample: list[Row] = []
    with suppress(InputError):  # quotes that break at this delimiter may be right at another
        sample.extend(islice(_rows(path, encoding, delimiter), _ROWS_SAMPLED))
    headings = max((_heading_score(row.cells) for row in sample if len(row.cells) > 1), default=0)
    widths = Counter(len(row.cells) for row in sample)
    if sample and len(sample[0].cells) == 1 and known_headings(sample[0].cells) and headings < 2:
        return 1, 0, widths[1]  # a single column: no delimiter should split it
    return headings, max((count for width, count in widths.items() if width > 1), default=0), len(sample)


def _heading_score(cells: list[str]) -> int:
    """How much the cells look like headings. Field names and answer columns weigh more: prose seldom has them."""
    sure = sum(cell in ADDED_COLUMNS or read_heading(cell.strip()).field is not None for cell in set(cells))
    return known_headings(cells) + (_SURE_WEIGHT * sure if sure > 1 else 0)


def _rows(path: Path, encoding: str, delimiter: str) -> Iterator[Row]:
    skipped = 0

    def lines() -> Iterator[str]:
        nonlocal skipped
        with path.open(encoding=encoding, errors=STRAY_BYTES, newline="") as file:
            while chunk := file.read(_CHUNK) + file.readline():
                chunk = chunk.replace("\0", "").replace("\ufeff", "").replace("\x1a", "")
                if '" ' in chunk:  # spaces after a closing quote are harmless
                    chunk = re.sub(rf'(?<=[^"{delimiter}\n]") +(?=[{delimiter}\r\n]|$)', "", chunk)
                # Long runs of empty lines are counted, not parsed.
                for at, piece in enumerate(_EMPTY_STRETCH.split(chunk)):
                    if at % 2:
                        skipped += piece.count("\n")
                    else:
                        yield from _LINE.findall(piece)

    # Strict, because an unclosed quote would otherwise swallow every later row.
    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for number, cells in enumerate(reader, start=1):
            if not (text := "".join(cells).strip()) or (number == 1 and len(text) < 6 and text.startswith("sep=")):
                continue
            if len(cells) > MAX_COLUMNS:
                last = max(at for at, cell in enumerate(cells) if cell.strip())
                refuse_past_column_limit("", number + skipped, last)
                del cells[MAX_COLUMNS:]
            yield Row(number + skipped, cells)
    except csv.Error as error:
        raise InputError.of("file", "batch.broken_csv", line=reader.line_num + skipped, detail=error) from None
