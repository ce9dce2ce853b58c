"""openpyxl's write-only workbook, with its rows in nameless files. Its own would outlive a killed process."""

import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP64_LIMIT, ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from advisor.intake.lists.cells import column_letter


class StreamedWorkbook:
    def __init__(self) -> None:
        self._book: Any = Workbook(write_only=True)

    def add_sheet(self, title: str, widths: Mapping[int, float], freeze_panes: str | None) -> Any:
        sheet = self._book.create_sheet(title or None)
        sheet.freeze_panes = freeze_panes
        for at, width in widths.items():
            sheet.column_dimensions[column_letter(at)].width = width
        sheet._writer = _NamelessWriter(sheet, tempfile.TemporaryFile())  # noqa: SIM115
        sheet._writer.write_top()
        return sheet

    def save(self, out: Path | IO[bytes]) -> None:
        with _Archive(out, "w", ZIP_DEFLATED) as archive:
            ExcelWriter(self._book, archive).save()

    def close(self) -> None:
        for sheet in self._book.worksheets:
            if not sheet.closed:
                sheet.close()
            sheet._writer.cleanup()


class _NamelessWriter(WorksheetWriter):
    out: Any

    def cleanup(self) -> None:
        self.out.close()


class _Archive(ZipFile):
    def write(self, filename: Any, arcname: Any = None, *_: Any, **__: Any) -> None:
        """Where openpyxl gives a sheet's path, this gets its open file."""
        with self.open(arcname, "w", force_zip64=filename.tell() > ZIP64_LIMIT) as member:
            filename.seek(0)
            shutil.copyfileobj(filename, member)
