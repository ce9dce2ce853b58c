"""`--report`: a sheet as HTML or PDF."""

from argparse import Namespace
from collections.abc import Callable

from advisor.cli.arguments import flag_values
from advisor.cli.common import save
from advisor.model.inputs import field_kinds
from advisor.model.title_block import TitleBlock
from advisor.present.pdf import pdf_of
from advisor.present.sheets import Frame


def save_sheet(args: Namespace, flag: str, sheet: Callable[[Frame], str], *, reading: str | None = None) -> None:
    path = getattr(args, flag)
    frame = Frame(flag_values(args, field_kinds(TitleBlock)), for_pdf=path.lower().endswith(".pdf"))
    save(flag, path, pdf_of(sheet(frame), flag) if frame.for_pdf else sheet(frame), reading=reading)
