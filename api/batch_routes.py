"""POST /v1/batch."""

from functools import partial
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse

from advisor.common.errors import InputError, excerpt
from advisor.intake.lists.plan import ListRow
from advisor.jobs.batch.flat import FlatTable
from advisor.model.batch import Answer, BatchTable

from .answers import as_json
from .openapi import operation, parameter, problem
from .requests import request_style
from .uploads import MEDIA_TYPES, Upload, UploadResponse

router = APIRouter()

_FORMATS = (*MEDIA_TYPES, "json")
_FILE = {"schema": {"type": "string", "format": "binary"}}
_REPEATED: dict[str, Any] = {"type": "array", "items": {"type": "string"}}
_EXAMPLE = "Part,Radial load (N),Speed (rpm)\nPAP 2020 P10,300,500\n"
_BODY = {
    "text/csv": {"schema": {"type": "string"}, "example": _EXAMPLE},
    MEDIA_TYPES["xlsx"]: _FILE,
    "multipart/form-data": {
        "schema": {"type": "object", "properties": {"file": _FILE["schema"]}, "required": ["file"]}
    },
}


@router.post(
    "/v1/batch",
    response_model=BatchTable,
    operation_id="batch",
    summary="Parts list",
    responses={
        200: {"content": dict.fromkeys(MEDIA_TYPES.values(), _FILE)},
        503: problem("Too many lists are waiting. Send it again after Retry-After seconds."),
    },
    openapi_extra=operation(
        None,
        parameter("format", "Of the answer; that of the upload if absent.", enum=list(_FORMATS)),
        parameter("sheet", "Read only these sheets.", **_REPEATED),
        parameter(
            "column", "HEADING=FIELD, HEADING=FIELD:UNIT or HEADING=ignore; a letter serves as a heading.", **_REPEATED
        ),
    )
    | {"requestBody": {"required": True, "content": _BODY}},
)
async def post_batch(request: Request) -> Response:
    """Answers every row of a list (XLSX, XLSM, XLS, ODS or CSV), sent as the body or as the form field `file`.

    The header X-Row-Errors counts the rows that carry an error. ?format=json also says how each column was read.
    """
    wanted = request.query_params.get("format")
    if wanted not in (None, *_FORMATS):
        raise InputError.of("format", "input.unknown_option", value=excerpt(wanted), options=", ".join(_FORMATS))
    style = request_style(request)

    async def answer(upload: Upload) -> Response:
        await upload.receive(request, style)
        write = partial(_table, upload) if wanted == "json" else partial(_file, upload, wanted or upload.kind)
        response = await upload.place.result_of(write, request)
        response.headers["X-Row-Errors"] = str(upload.run.summary().verdicts["error"])
        return response

    return UploadResponse(request, answer)


def _file(upload: Upload, kind: str) -> Response:
    with upload.output(kind).open("wb") as file, upload.run.file_writer(file, kind) as take:
        upload.work(take)
    return FileResponse(upload.output(kind), media_type=MEDIA_TYPES[kind], filename=f"bearings.{kind}")


def _table(upload: Upload) -> Response:
    table, rows = FlatTable(upload.run.plan), []

    def keep(entry: ListRow, answer: Answer) -> None:
        cells = table.row(entry, answer)
        rows.append([cell if cell is None or isinstance(cell, str | int | float) else str(cell) for cell in cells])

    upload.work(keep)
    return as_json(BatchTable(summary=upload.run.summary(), headings=table.headings, rows=rows))
