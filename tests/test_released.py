"""Nothing that was released disappears: no function, flag, route, field, fact or rule."""

from tests.support import CASES
from tools.interface import public_names

RELEASED = set((CASES / "released.txt").read_text(encoding="utf-8").splitlines())


def test_every_released_name_is_still_there():
    assert RELEASED - public_names() == set()


def test_every_rule_is_on_the_list_so_that_dropping_one_fails(knowledge):
    """A rule's examples leave with it, so this list is what guards against dropping it. Add a line for a new rule."""
    assert {f"rule {name}" for name in knowledge.rules} - RELEASED == set()
