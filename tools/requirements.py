"""Prints the requirements of `base` or of one extra, so that `./run` can leave out one that does not build."""

import sys
import tomllib
from pathlib import Path

PROJECT = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def requirements(extra: str) -> list[str]:
    found = list(PROJECT["dependencies"])
    for entry in PROJECT["optional-dependencies"].get(extra, []):
        name, _, inner = entry.partition("[")
        if name == PROJECT["name"]:
            found += [each for own in inner.rstrip("]").split(",") for each in requirements(own)]
        else:
            found.append(entry)
    return list(dict.fromkeys(found))


if __name__ == "__main__":
    print("\n".join(requirements(sys.argv[1])))
