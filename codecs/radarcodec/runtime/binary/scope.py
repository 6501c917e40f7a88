"""What a spec's expressions see, and the relations made of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, Protocol, TypeVar

from radarcodec.runtime.binary.numbers import packer
from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.errors import RadarCodecError, within

Case = TypeVar("Case")


class Scope:
    """One block being read, written, checked or drawn.

    A scan passes a `columns.Batch` instead, whose values are arrays with an item for each block.
    """

    __slots__ = ("args", "io", "outer_end", "start", "this")

    def __init__(self, this: Any, args: dict[str, Any], io: Any) -> None:
        self.this = this
        self.args = args
        self.io = io
        self.start = io.position
        self.outer_end: int | None = None

    @property
    def here(self) -> Any:
        return self.io.position - self.start

    @property
    def remaining(self) -> Any:
        return max(self.io.end - self.io.position, 0)

    def peek(self, code: str, ahead: Any) -> Any:
        """A value further on, or zero if it is not wholly there."""
        io, layout = self.io, packer(code)
        at = io.position + ahead
        if ahead < 0 or at + layout.size > io.end:
            return "" if code[0] == "S" else 0
        (value,) = layout.unpack_from(io.data, at)
        return value.decode("latin-1") if type(value) is bytes else value

    def option(self, name: str) -> Any:
        return self.io.options.get(name, "")


Expression = Callable[[Scope], Any]
Arguments = Mapping[str, Expression]


def evaluate(arguments: Arguments, scope: Scope) -> dict[str, Any]:
    return {name: value(scope) for name, value in arguments.items()}


@dataclass(frozen=True)
class Measure:
    """A size, count or position. Reading follows `value`; building works back through `sets`."""

    text: str
    value: Expression
    sets: Mapping[str, Callable[[Scope, int], Any]] = field(default_factory=dict)

    def settle(self, scope: Scope, measured: int, name: str = "") -> None:
        # Nothing at all is written for a field that is absent.
        if measured and self.text.isdigit() and measured != int(self.text):
            raise RadarCodecError(path=name, expected=f"a size of {self.text}", found=str(measured))
        for path, solve in self.sets.items():
            try:
                value = solve(scope, measured)
            except RadarCodecError as error:
                raise within(error, name) from None
            scope.io.settle(scope.this, path, value)


REST = Measure("the rest", lambda scope: scope.remaining)


@dataclass(frozen=True)
class Pick(Generic[Case]):
    """A switch: one of several types, by the value of an expression."""

    about: str
    selector: Expression
    cases: Mapping[Any, Case]
    default: Case | None = None
    looks_ahead: bool = False

    def __post_init__(self) -> None:
        # Keys that share a case get one object, so that a scan treats them together.
        shared: dict[object, Case] = {}
        cases = {key: shared.setdefault(_identity(case), case) for key, case in self.cases.items()}
        object.__setattr__(self, "cases", cases)
        object.__setattr__(self, "default", shared.get(_identity(self.default), self.default))

    def choose(self, scope: Scope) -> Case:
        key = self.selector(scope)
        case = self.cases.get(key, self.default)
        if case is None:
            known = [repr(known) for known in self.cases]
            listed = " or ".join(filter(None, [", ".join(known[:-1]), known[-1]]))
            raise scope.io.fault(f"{self.about} {listed}", describe(key))
        return case

    def distinct(self) -> list[Case]:
        cases = [*self.cases.values(), *([] if self.default is None else [self.default])]
        return list({id(case): case for case in cases}.values())


def _identity(case: object) -> object:
    return getattr(case, "block", case)


class Chooses(Protocol):
    def choose(self, scope: Scope) -> Any: ...


def type_code(element: str | Chooses, scope: Scope) -> Any:
    return element if isinstance(element, str) else element.choose(scope)


def check_equal(start: int, found: object, expected: object, origin: str) -> None:
    if found != expected:
        wanted = describe(expected) + (f" ({origin})" if origin else "")
        raise RadarCodecError(offset=start, expected=wanted, found=describe(found))
