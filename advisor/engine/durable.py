"""The one adapter to durable-rules 2.0.28, which crashes or answers wrongly when used in other ways.

Its C module is called directly: `Host` and `durable.lang` start timer threads that segfault, swallow
exceptions, and take four times as long.
"""

import itertools
import locale
import os
import threading
import weakref
from collections.abc import Callable, Sequence
from decimal import Decimal

import durable_rules_engine as engine

from advisor.engine.conditions import Comparison, Condition, branches, facts_read
from advisor.engine.facts import FactValues, Ref

# More than 64 sibling conditions that match one fact are error 303, and 256 identical ones crash it.
_GROUP_SIZE = 32
# A fact holds at most 252 fields, and the groups are siblings too; larger rule sets are split.
_MAX_FIELDS = 240
_MAX_BRANCHES = 4 * _GROUP_SIZE
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "==": "$eq", "!=": "$neq"}
_LONGEST_NUMBER = 100
_NAMED = '{"sid":"s","id":"m"'  # how each message begins

_lock = threading.RLock()  # the C module is not thread-safe
_names = itertools.count()
os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release)

_Match = Callable[[FactValues], list[int]]


def durable_matcher(conditions: Sequence[Condition], fallback: _Match) -> _Match:
    """`fallback` answers where durable-rules would misread numbers."""
    if not _reads_decimal_points():
        return fallback
    encoding = _Encoding()
    rulesets = [_Ruleset(chunk, encoding) for chunk in _chunks(conditions)]

    def match(facts: FactValues) -> list[int]:
        try:
            fields = encoding.fields_of(facts) if _reads_decimal_points() else None
        except OverflowError:
            fields = None
        return fallback(facts) if fields is None else sorted({at for each in rulesets for at in each.match(fields)})

    return match


def _reads_decimal_points() -> bool:
    return locale.nl_langinfo(locale.RADIXCHAR) == "."  # its parser obeys LC_NUMERIC


def _chunks(conditions: Sequence[Condition]) -> list[list[tuple[int, tuple[Comparison, ...]]]]:
    """And-only branches, since its own `or` is unreliable, each with the position of its condition."""
    chunks: list[list[tuple[int, tuple[Comparison, ...]]]] = []
    fields: set[object] = set()
    placed = [(index, branch) for index, condition in enumerate(conditions) for branch in branches(condition)]
    # Branches that begin alike share nodes, and a chunk of them needs few fields.
    for index, branch in sorted(placed, key=lambda each: [(test.fact, test.op) for test in each[1]]):
        needed = {field for test in branch for field in (facts_read(test) if test.op in _OPERATORS else [test])}
        if not chunks or len(chunks[-1]) == _MAX_BRANCHES or len(fields | needed) > _MAX_FIELDS:
            chunks.append([])
            fields = set()
        chunks[-1].append((index, branch))
        fields |= needed
    return chunks


def _number(value: float) -> str:
    """Its parser rejects 5e-05 and 1e+16."""
    text = repr(value + 0.0)
    if "e" in text or "n" in text:
        text = format(Decimal(text), "f")
        if len(text) > _LONGEST_NUMBER or not text[-1].isdigit():
            raise OverflowError(text)
        return text if "." in text else text + ".0"
    return text


class _Encoding:
    """Everything goes in as a number under a generated name: it compares across types ("9" > 10 is true)."""

    def __init__(self) -> None:
        self._fields: dict[str | Comparison, int] = {}
        self._pieces: list[tuple[str | Comparison, str]] = []  # of each field, its source and how its JSON begins
        self._codes: dict[object, str] = {False: "0", True: "1"}

    def terms(self, test: Comparison, used: set[int]) -> list[str]:
        def field(source: str | Comparison) -> str:
            used.add(number := self._fields.setdefault(source, len(self._fields)))
            if number == len(self._pieces):
                self._pieces.append((source, f',"f{number}":'))
            return f"f{number}"

        if test.op not in _OPERATORS:
            # `$nex` loops and it has no lists, so `known` and list membership go in already answered.
            return [f'{{"{field(test)}":1}}']
        name, op = field(test.fact), _OPERATORS[test.op]
        if isinstance(test.value, Ref):
            other = field(test.value.name)
            # A missing field can match a field-to-field comparison.
            exist = [f'{{"$ex":{{"{each}":1}}}}' for each in (name, other)]
            return [*exist, f'{{"{op}":{{"{name}":{{"$m":"{other}"}}}}}}']
        if isinstance(test.value, str | bool):
            value = self._codes.setdefault(test.value, str(len(self._codes)))
        else:
            value = _number(test.value)
        return [f'{{"{name}":{value}}}' if op == "$eq" else f'{{"{op}":{{"{name}":{value}}}}}']

    def fields_of(self, facts: FactValues) -> list[str]:
        """Each field as a piece of JSON; empty where the fact is unknown."""
        pieces = []
        unnamed: dict[object, str] = {}
        for source, start in self._pieces:
            value = facts[source] if isinstance(source, str) else source.holds(facts) or None
            if value is None:
                pieces.append("")
            elif type(value) is float or type(value) is int:
                pieces.append(start + _number(value))
            else:
                pieces.append(start + (self._codes.get(value) or unnamed.setdefault(value, str(-1 - len(unnamed)))))
        return pieces


class _Ruleset:
    def __init__(self, chunk: list[tuple[int, tuple[Comparison, ...]]], encoding: _Encoding) -> None:
        self._condition_of = {f"r{position}": index for position, (index, _) in enumerate(chunk)}
        used: set[int] = set()
        # Deleting a state in which no rule has fired frees uninitialised pointers, so one rule always fires.
        rules = ['"always":{"all":[{"m":{"g":0}}]}']
        for position, (_, branch) in enumerate(chunk):
            group = f'{{"$gt":{{"g":{-1 - position // _GROUP_SIZE}}}}}'  # distinct and always true
            terms = dict.fromkeys([group, *(term for test in branch for term in encoding.terms(test, used))])
            rules.append(f'"r{position}":{{"all":[{{"m":{{"$and":[{",".join(terms)}]}}}}]}}')
        self._used = sorted(used)
        self._definition = "{" + ",".join(rules) + "}"
        self._idle: list[int] = []  # its handle between matches; one whose match was broken off does not come back
        weakref.finalize(self, _delete, self._idle).atexit = False

    def match(self, fields: list[str]) -> list[int]:
        message, fired = _NAMED + ',"g":0' + "".join([fields[at] for at in self._used]) + "}", []
        with _lock:
            handle = (
                self._idle.pop() if self._idle else engine.create_ruleset(f"advisor{next(_names)}", self._definition)
            )
            # One fact at a time: an event fires only one rule, and batches drop facts.
            _, state = engine.assert_fact(handle, message)
            _, action = engine.start_action_for_state(handle, state)
            while action:
                if (name := action[2 : action.index('"', 2)]) != "always":
                    fired.append(self._condition_of[name])
                action = engine.complete_and_start_action(handle, state)
            engine.retract_fact(handle, _NAMED + "}")  # the state stays, as making one costs more than the match
            self._idle.append(handle)
        return fired


def _delete(handles: list[int]) -> None:
    with _lock:
        for handle in handles:
            engine.delete_state(handle, "s")  # 19 kB for each branch, which deleting the ruleset would leave
            engine.delete_ruleset(handle)
