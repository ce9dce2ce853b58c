"""`diagnose`."""

import json
import sys
from argparse import Namespace
from functools import partial
from typing import Any

from advisor.cli.arguments import flag_values, style_from
from advisor.cli.common import duty_from, job_options, show, split_off_file, with_flag_faults
from advisor.cli.interview import interviewed
from advisor.evaluation.knowledge import load_knowledge
from advisor.intake.case_file import load_report
from advisor.jobs.diagnosis.diagnose import diagnose, list_symptoms
from advisor.model.diagnosis import Report
from advisor.model.inputs import field_kinds
from advisor.present.terminal_lookup import diagnosis_text
from advisor.present.text_block import Block


def run(args: Namespace) -> int:
    if args.list:
        return _list(args)
    if args.guide:
        from advisor.cli.reports import save_sheet
        from advisor.present.pocket_guide import pocket_guide

        save_sheet(args, "guide", partial(pocket_guide, load_knowledge(args.rules), style_from(args)))
        print(style_from(args).say("show.guide_written", path=args.guide))
        return 0
    style, (text, file) = style_from(args), split_off_file(args.words)
    report = _report(args, text, file)
    if args.interview or (not report and not args.json and sys.stdin.isatty()):
        report = with_flag_faults(args, lambda: interviewed(args, report))
    diagnosis = with_flag_faults(args, lambda: diagnose(report, **job_options(args)))
    if args.report:
        from advisor.cli.reports import save_sheet
        from advisor.present.sheets import service_sheet

        save_sheet(
            args, "report", partial(service_sheet, load_knowledge(args.rules), diagnosis, report, style), reading=file
        )
    show(args, diagnosis, lambda: diagnosis_text(diagnosis, style, full=args.full, had_text=bool(report.get("text"))))
    return 0


def _report(args: Namespace, text: str, file: str | None) -> dict[str, Any]:
    args.has_file = bool(file)
    report = (load_report(file) if file else {}) | flag_values(args, field_kinds(Report))
    if text:
        report["text"] = "\n".join(filter(None, (str(report.get("text") or ""), text)))
    report |= {name: ",".join(ids) for name in ("symptoms", "absent", "unsure") if (ids := getattr(args, name))}
    if duty := duty_from(args, args.case):
        saved = report.get("application")
        report["application"] = saved | duty if isinstance(saved, dict) else duty
    return report


def _list(args: Namespace) -> int:
    symptoms, block = list_symptoms(lang=args.lang), Block()
    block.table([(each.id, each.name) for each in symptoms], indent="")
    print(json.dumps([each.model_dump() for each in symptoms], ensure_ascii=False, indent=2) if args.json else block)
    return 0
