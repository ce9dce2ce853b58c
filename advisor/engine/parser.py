"""Parses and type-checks a condition. Python's parser supplies the syntax tree; nothing is ever executed."""

import ast
import math
import warnings
from collections.abc import Mapping
from typing import Any, NamedTuple

from advisor.common.spelling import closest
from advisor.engine.conditions import ALWAYS, AllOf, AnyOf, Comparison, Condition
from advisor.engine.facts import FactSpec, Ref

MAX_CONDITION_LENGTH = 1000
MAX_BRANCHES = 128
MAX_COMPARISONS = 40

_OPERATORS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_KIND_OF_LITERAL = {bool: "flag", float: "number", str: "text"}


class ConditionError(ValueError):
    pass


class ParsedCondition(NamedTuple):
    condition: Condition
    names: tuple[str, ...]  # with the constants, which the tree holds as plain values


def parse_condition(text: str, specs: Mapping[str, FactSpec]) -> ParsedCondition:
    if len(text) > MAX_CONDITION_LENGTH:
        raise ConditionError(f"the condition is longer than {MAX_CONDITION_LENGTH} characters; split the rule")
    parser = _Parser(specs)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
        condition = parser.condition(tree.body, negated=False)
    except ConditionError:
        raise
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ConditionError(
            'the condition cannot be read; write it like: speed_rpm > 100 and motion == "rotating"'
        ) from None
    count, longest = _size(condition)
    if count > MAX_BRANCHES or longest > MAX_COMPARISONS:
        raise ConditionError(
            f"the condition has over {MAX_BRANCHES} alternatives or {MAX_COMPARISONS} terms; split the rule"
        )
    return ParsedCondition(condition, tuple(parser.names))


def condition_of(text: str | None, specs: Mapping[str, FactSpec]) -> Condition:
    """Where none is written, it always holds."""
    return parse_condition(text, specs).condition if text else ALWAYS


def unknown_name(name: str, known: Mapping[str, Any], what: str = "fact") -> str:
    guess = closest(name, known)
    return f"unknown {what} '{name}'" + (f"; did you mean '{guess}'?" if guess else "")


def check_literal(name: str, spec: FactSpec, value: object) -> None:
    """Refuse a value that the fact can never hold."""
    wanted = "text" if spec.kind in ("choice", "list") else spec.kind
    if _KIND_OF_LITERAL.get(type(value)) != wanted:
        raise ConditionError(f"type mismatch: {name} is a {spec.kind}, but {value!r} is not")
    if spec.options and value not in spec.options:
        raise ConditionError(f"unknown value '{value}' for {name}; choose from: {', '.join(spec.options)}")


def _size(condition: Condition) -> tuple[int, int]:
    """How many and-only branches the condition makes, and the length of the longest."""
    if isinstance(condition, Comparison):
        return 1, 1
    counts, lengths = zip(*map(_size, condition.terms), strict=True)
    return (sum(counts), max(lengths)) if isinstance(condition, AnyOf) else (math.prod(counts), sum(lengths))


def _joined(terms: list[Condition], *, every: bool) -> Condition:
    return terms[0] if len(terms) == 1 else (AllOf if every else AnyOf)(tuple(terms))


class _Parser:
    def __init__(self, specs: Mapping[str, FactSpec]) -> None:
        self.specs = specs
        self.names: dict[str, None] = {}

    def condition(self, node: ast.expr, negated: bool) -> Condition:
        match node:
            case ast.BoolOp(op, values):
                return _joined([self.condition(v, negated) for v in values], every=isinstance(op, ast.And) != negated)
            case ast.UnaryOp(ast.Not(), operand):
                return self.condition(operand, not negated)
            case ast.Compare(left, ops, rights):
                pairs = zip([left, *rights], ops, rights, strict=False)
                return _joined([self._compare(a, op, b, negated) for a, op, b in pairs], every=not negated)
            case ast.Call(ast.Name("known"), [argument], []):
                return Comparison(self._fact(argument).name, "unknown" if negated else "known")
        flag = self._fact(node)
        if self.specs[flag.name].kind != "flag":
            raise ConditionError(f"type mismatch: {flag.name} is not true or false; compare it with something")
        return Comparison(flag.name, "==", not negated)

    def _compare(self, left: ast.expr, op: ast.cmpop, right: ast.expr, negated: bool) -> Condition:
        if isinstance(op, ast.In | ast.NotIn):
            return self._membership(left, right, negated != isinstance(op, ast.NotIn))
        if type(op) not in _OPERATORS:
            raise ConditionError("compare with ==, !=, <, <=, >, >= or in")
        symbol = _OPERATORS[type(op)]
        return self._typed(self._operand(left), _NEGATED[symbol] if negated else symbol, self._operand(right))

    def _membership(self, left: ast.expr, right: ast.expr, negated: bool) -> Condition:
        item = self._operand(left)
        if isinstance(right, ast.List | ast.Tuple) and right.elts:
            op = "!=" if negated else "=="
            return _joined([self._typed(item, op, self._operand(each)) for each in right.elts], every=negated)
        items = self._fact(right).name
        if self.specs[items].kind != "list":
            raise ConditionError(f"type mismatch: {items} is not a list")
        if not isinstance(item, Ref):
            check_literal(items, self.specs[items], item)
        elif self.specs[item.name].kind not in ("choice", "text"):
            raise ConditionError(f"type mismatch: {items} holds text, but {item.name} is not text")
        return Comparison(items, "lacks" if negated else "has", item)

    def _typed(self, left: Any, op: str, right: Any) -> Comparison:
        if not isinstance(left, Ref):
            if not isinstance(right, Ref):
                raise ConditionError("a comparison needs a fact on one side")
            left, op, right = right, _MIRRORED[op], left
        spec = self.specs[left.name]
        if spec.kind in ("list", "label", "record") or (op not in ("==", "!=") and spec.kind != "number"):
            raise ConditionError(f"type mismatch: {left.name} is a {spec.kind} and cannot be compared with {op}")
        if not isinstance(right, Ref):
            check_literal(left.name, spec, right)
        elif (other := self.specs[right.name]).kind != spec.kind or other.unit != spec.unit:
            raise ConditionError(
                f"type mismatch: {left.name} ({spec.unit or spec.kind}) "
                f"against {right.name} ({other.unit or other.kind})"
            )
        return Comparison(left.name, op, right)

    def _operand(self, node: ast.expr) -> Any:
        match node:
            case ast.Constant(str() | bool() as value):
                return value
            case ast.Constant(int() | float() as number) if number == 0 or 1e-30 < number < 1e30:
                return float(number)
            case ast.UnaryOp(ast.USub(), ast.Constant(int() | float() as number)) if 1e-30 < number < 1e30:
                return -float(number)
            case ast.Name("true" | "false" as word):
                return word == "true"
        fact = self._fact(node)
        return self.specs[fact.name].default if self.specs[fact.name].constant else fact

    def _fact(self, node: ast.expr) -> Ref:
        match node:
            case ast.Name(name):
                pass
            case ast.Attribute(ast.Name(owner), attribute):
                name = f"{owner}.{attribute}"
            case _:
                raise ConditionError(f"'{ast.unparse(node)}' is not a fact; conditions hold no arithmetic and no calls")
        if name not in self.specs:
            raise ConditionError(unknown_name(name, self.specs))
        self.names[name] = None
        return Ref(name)
