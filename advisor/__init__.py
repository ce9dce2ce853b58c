"""A design advisor for metal-polymer plain bearings. See docs/api.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from advisor.common.errors import InputError as InputError
    from advisor.common.errors import KnowledgeError as KnowledgeError
    from advisor.evaluation.knowledge import load_knowledge as load_knowledge
    from advisor.intake.case_file import load_case as load_case
    from advisor.jobs.batch.run import batch as batch
    from advisor.jobs.diagnosis.diagnose import diagnose as diagnose
    from advisor.jobs.parts.equivalents import equivalents as equivalents
    from advisor.jobs.parts.find_part import find_part as find_part
    from advisor.jobs.parts.identify import identify as identify
    from advisor.jobs.reference.compatibility import compatibility as compatibility
    from advisor.jobs.selection.advise import advise as advise
    from advisor.jobs.selection.capacity import capacity as capacity
    from advisor.jobs.selection.check import check as check
    from advisor.jobs.selection.wizard import next_step as next_step
    from advisor.model.application import Application as Application
    from advisor.model.diagnosis import Diagnosis as Diagnosis
    from advisor.model.diagnosis import Report as Report
    from advisor.model.part import Part as Part
    from advisor.model.results import Advice as Advice
    from advisor.model.results import Assessment as Assessment
    from advisor.model.results import Finding as Finding

__version__ = "1.0.0"

# Imported on first use, so that a command loads only the job that it runs.
_MODULES = {
    "advise": "jobs.selection.advise",
    "batch": "jobs.batch.run",
    "capacity": "jobs.selection.capacity",
    "check": "jobs.selection.check",
    "compatibility": "jobs.reference.compatibility",
    "diagnose": "jobs.diagnosis.diagnose",
    "equivalents": "jobs.parts.equivalents",
    "find_part": "jobs.parts.find_part",
    "identify": "jobs.parts.identify",
    "load_case": "intake.case_file",
    "load_knowledge": "evaluation.knowledge",
    "next_step": "jobs.selection.wizard",
    "Advice": "model.results",
    "Application": "model.application",
    "Assessment": "model.results",
    "Diagnosis": "model.diagnosis",
    "Finding": "model.results",
    "InputError": "common.errors",
    "KnowledgeError": "common.errors",
    "Part": "model.part",
    "Report": "model.diagnosis",
}
__all__ = list(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'advisor' has no attribute '{name}'")
    globals()[name] = getattr(import_module(f"advisor.{_MODULES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *_MODULES})
