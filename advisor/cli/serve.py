"""`serve`."""

import os
from argparse import Namespace
from pathlib import Path

import uvicorn

from advisor.api.app import ORIGINS_VARIABLE, ROOT_PATH_VARIABLE
from advisor.evaluation.knowledge import RULES_VARIABLE, load_knowledge

_SECONDS_TO_FINISH = 30


def run(args: Namespace) -> int:
    if args.rules:  # worker processes find the packs there
        os.environ[RULES_VARIABLE] = os.pathsep.join(str(Path(folder).resolve()) for folder in args.rules)
    if args.root_path is not None:
        os.environ[ROOT_PATH_VARIABLE] = args.root_path
    if args.allow_origin:
        os.environ[ORIGINS_VARIABLE] = " ".join(args.allow_origin)
    load_knowledge()  # refuse to start on rules that are not valid
    uvicorn.run(
        "advisor.api.app:create_app",
        factory=True,
        host=args.host,
        port=args.port,
        workers=args.workers,
        access_log=False,  # a page's address holds its whole case
        server_header=False,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    return 0
