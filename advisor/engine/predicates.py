"""A condition as a plain function, for those that are asked too often to walk their tree each time."""

from collections.abc import Callable

from advisor.engine.conditions import AllOf, Comparison, Condition
from advisor.engine.facts import Facts, Ref
from advisor.engine.program import Program, looked_up

Predicate = Callable[[Facts], bool]
_LIST_TESTS = {"has": "other in value", "lacks": "other not in value"}


def predicate(condition: Condition) -> Predicate:
    """Whether the condition is true. Unknown is not.

    >>> is_hot = predicate(Comparison("t", ">", 80))
    >>> is_hot({"t": 90}), is_hot({"t": 20}), is_hot({"t": None})
    (True, False, False)
    """
    program = Program("condition")
    program.add(f"return {_expression(condition, program)}")
    return program.compiled()


def _expression(condition: Condition, program: Program) -> str:
    if not isinstance(condition, Comparison):
        joint = " and " if isinstance(condition, AllOf) else " or "
        return joint.join(f"({_expression(term, program)})" for term in condition.terms)
    value, op, against = looked_up([condition.fact]), condition.op, condition.value
    if against is None:
        return f"{value} is None" if op == "unknown" else f"{value} is not None"
    other = looked_up([against.name]) if isinstance(against, Ref) else program.name_for(against)
    test = _LIST_TESTS.get(op, f"value {op} other")
    return f"(value := {value}) is not None and (other := {other}) is not None and {test}"
