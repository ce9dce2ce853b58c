"""The wizard's page. The address holds every answer ever given, and in `done` the steps that count."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from advisor.common.errors import InputError
from advisor.intake.application import read_fields
from advisor.intake.consistency import LAYOUT_FIELDS
from advisor.jobs.selection.questions import moot_fields, steps
from advisor.jobs.selection.wizard import next_step
from advisor.model.application import FIELDS
from advisor.model.wizard import WizardStep

from .controls import Control, control, shown_value
from .page import Page

router = APIRouter()


@router.get("/wizard")
def wizard(request: Request) -> Response:
    page = Page(request)
    known = {step.id for step in steps(page.knowledge)}
    named = [*page.query.pop("done", "").split(","), page.query.pop("answered", "")]
    done = list(dict.fromkeys(name for name in named if name in known))
    if page.query.pop("back", None):
        del done[-1:]
    while True:
        try:
            step, answers = _step_after(page, done)
            break
        except InputError as error:  # back to the step that holds the fault
            page.faults.clear()
            page.refuse(error)
            done.pop()
    if step.step is None:
        return RedirectResponse(page.link("/advice", answers), 303)
    page.query["done"] = ",".join(done)
    asked = {field.name: field for field in step.step.fields}
    kept = [
        (name, shown_value(page, name))
        for name in page.query
        if name == "done" or (name in FIELDS and name not in asked)
    ]
    shown: dict[bool, list[Control]] = {False: [], True: []}
    for name, field in asked.items():
        # The chosen layout brings its own fields into sight, so they need no fold.
        shown[field.more and name not in LAYOUT_FIELDS].append(control(page, name, required=field.required))
    return page.show("wizard", step=step, number=len(done) + 1, kept=kept, controls=shown[False], more=shown[True])


def _step_after(page: Page, done: list[str]) -> tuple[WizardStep, dict[str, str]]:
    """The next step, and the answers that still apply. The others stay in the address, in case the user goes back."""
    fields_of = {step.id: step.fields for step in steps(page.knowledge)}
    answers: dict[str, str] = {}
    skipped: list[str] = []
    for name in done:
        moot = moot_fields(page.knowledge, read_fields(answers)[0], skipped)
        answers |= {field: page.query[field] for field in fields_of[name] if field in page.query and field not in moot}
        skipped += [field for field in fields_of[name] if field not in answers]
    return next_step(answers, skipped, **page.options), answers
