"""Commands run on a copy of the package, to which a maker has been added."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.support import copy_of_the_package

HERE = Path(__file__).parent


def package_with(maker, folder):
    package = copy_of_the_package(folder)
    shutil.copytree(HERE / maker, package / "knowledge" / "makers" / maker)
    return package


def python(package, *arguments):
    command, environment = [sys.executable, *map(str, arguments)], os.environ | {"PYTHONUTF8": "1"}
    return subprocess.run(command, cwd=package.parent, env=environment, capture_output=True, encoding="utf-8")


def run(package, *arguments):
    return python(package, "-m", "advisor", *arguments)


def answer(package, *arguments):
    done = run(package, *arguments, "--json")
    assert done.stdout, done.stderr
    return json.loads(done.stdout)
