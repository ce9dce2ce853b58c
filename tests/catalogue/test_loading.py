import re
import shutil

import pytest

from advisor.catalogue.load import load_catalogue
from advisor.common.errors import KnowledgeError
from tests.support import ROOT


@pytest.mark.parametrize(
    ("file", "cited", "uncited"),
    [
        ("makers/ggb/tables/life.yaml", r"  source: .*\n", ""),
        ("makers/ggb/tables/life.yaml", "doc: ggb-du", "doc: hearsay"),
        ("figures.yaml", r', at: "[^"]*"', ""),
        ("makers/ks/materials.yaml", "doc: ks-2019", "doc: hearsay"),
        ("makers/ggb/media.yaml", r"doc: ggb-du, ", ""),
        ("makers/ggb/parts/du_2016.csv", r"ggb-du,8\.1", "ggb-du,"),
    ],
)
def test_a_table_without_its_publication_and_place_is_refused(tmp_path, file, cited, uncited):
    folder = shutil.copytree(ROOT / "knowledge", tmp_path / "knowledge")
    (folder / file).write_text(re.sub(cited, uncited, (folder / file).read_text("utf-8"), count=1), "utf-8")
    with pytest.raises(KnowledgeError, match=f"{file}.*source"):
        load_catalogue(folder)


def test_all_order_numbers_and_materials_are_there(knowledge):
    assert (len(knowledge.catalogue.parts.listed), len(knowledge.catalogue.materials)) == (
        901 + 81 + 444 + 454 + 513,
        21,
    )
