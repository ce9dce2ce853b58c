"""Which makers and materials there are. Each folder under knowledge/makers/ is one maker."""

from importlib.resources import files
from importlib.resources.abc import Traversable

from advisor.common.yaml_data import load_shipped


def maker_folders(knowledge: Traversable) -> list[Traversable]:
    """In the order that settles ties."""
    folders = [each for each in (knowledge / "makers").iterdir() if (each / "maker.yaml").is_file()]
    return sorted(folders, key=lambda folder: (load_shipped(folder / "maker.yaml").get("order", 0), folder.name))


_FOLDERS = maker_folders(files("advisor.knowledge"))
MAKER_IDS = tuple(folder.name for folder in _FOLDERS)
_MATERIALS = {name: entry for folder in _FOLDERS for name, entry in load_shipped(folder / "materials.yaml").items()}
MATERIAL_IDS = tuple(_MATERIALS)
FAMILIES = tuple(dict.fromkeys(entry["family"] for entry in _MATERIALS.values() if "family" in entry))
