import openpyxl
import pytest

import advisor
from advisor.intake.application import read_fields
from advisor.intake.lists.plan import plan_of
from advisor.jobs.batch.subject import names_a_part


@pytest.fixture
def source(tmp_path):
    def written(content):
        (tmp_path / "in").write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / "in"

    return written


@pytest.fixture
def run(source, tmp_path):
    """The answered rows of every sheet, by heading."""

    def rows(content, **options):
        advisor.batch(source(content), tmp_path / "out.xlsx", **options)
        answered = []
        for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[:-1]:
            headings = None
            for row in sheet.values:
                if "verdict" in row:
                    headings = row
                elif headings and row[headings.index("verdict")]:
                    answered.append(dict(zip(headings, row, strict=True)))
        return answered

    return rows


@pytest.fixture
def duties(source):
    """What each row that holds a duty says, in the fields' own units. A plain “Load” counts as radial."""

    def read(content, columns=()):
        plan, found = plan_of(source(content), names_a_part, columns=columns), []
        assert not plan.faults
        for entry in plan.entries():
            if entry.kind == "data" and sum(map(bool, entry.row.cells)) > 1:
                fields, faults = plan.tables[entry.table].layout.fields(entry.row.cells)
                fields = {"radial_load_n" if name == "load" else name: raw for name, raw in fields.items()}
                values, more = read_fields(fields, plan.decimal)
                assert not faults and not more
                found += [values] if values else []
        return found

    return read
