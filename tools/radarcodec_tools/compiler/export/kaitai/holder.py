"""The type of one block while it is written, which each kind of field adds to."""

from __future__ import annotations

from collections.abc import Iterator

from radarcodec_tools.compiler.export.kaitai.catalogue import Catalogue
from radarcodec_tools.compiler.export.kaitai.expressions import Translator
from radarcodec_tools.compiler.export.kaitai.parts import (
    END,
    Entry,
    InexpressibleError,
    KaitaiType,
    is_signed,
    number_name,
    quoted,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import open_areas
from radarcodec_tools.compiler.spec.binary.expression_types import block_names
from radarcodec_tools.compiler.spec.expression import Expression


class Holder:
    def __init__(self, catalogue: Catalogue, block: model.Block) -> None:
        self.catalogue = catalogue
        self.spec = catalogue.spec
        self.block = block
        self.type = KaitaiType()
        self.start = self.type.position()
        given: dict[str, model.Field | None] = dict.fromkeys(catalogue.parameters(block))
        typed = block_names(self.spec, block)
        self.translate = Translator(catalogue, self.type, typed, given, self.start, END)
        self.helper_types: dict[str, Entry] = {}
        self.left_out: list[str] = []

    def limit(self, member: model.Field, text: str) -> None:
        self.catalogue.limits[f"{self.block.name}.{member.name}: {text}."] = None
        self.left_out.append(f"{member.name}: {text}.")

    def helper_type(self, member: model.Field, suffix: str, entry: Entry) -> str:
        name = f"{self.catalogue.type_name(self.block)}__{member.name}_{suffix}"
        self.helper_types[name] = entry
        return name

    def origins(self) -> dict[str, str]:
        """Where the offsets into each area count from."""
        held = [m.name for m in self.block.fields if isinstance(m.type, model.AreaType)]
        return {area: origin(area) for area in open_areas(self.block)} | dict.fromkeys(
            held, self.start
        )

    def held(
        self, member: model.Field, kind: model.Type, translate: Translator, end: str
    ) -> str | Entry:
        """The type of a field or of a list's item, with its arguments."""
        args = {}
        for block in member.blocks:
            for name in (p.name for p in block.parameters if not p.is_list):
                try:
                    args[name] = translate(member.args[name])
                except InexpressibleError as error:
                    self.limit(member, f"it is not given {name}, for Kaitai cannot express {error}")
                    self.catalogue.unknown.add((block.name, name))
        origins = {area: translate.prefix + name for area, name in self.origins().items()}
        return type_of(kind, translate, args, origins, end)


def origin(area: str) -> str:
    return f"origin__{area}"


def deciding(member: model.Field) -> Iterator[Expression | None]:
    """The expressions that are worked out where a field's value, or each of its items, starts."""
    wanted = {p.name for block in member.blocks for p in block.parameters if not p.is_list}
    yield from (value for name, value in member.args.items() if name in wanted)
    if switch := model.switch_of(member.type):
        yield switch.selector
    if isinstance(member.type, model.ArrayType):
        yield from (member.count.expression if member.count else None, member.shape)


def case_key(key: object) -> str | int:
    return quoted(key) if isinstance(key, str) else int(key or 0)  # type: ignore[call-overload]


def selector_of(switch: model.Switch, translate: Translator) -> str:
    is_bool = isinstance(next(iter(switch.cases)), bool)
    selector = translate(switch.selector)
    return f"({selector}) ? 1 : 0" if is_bool else selector


def type_of(
    kind: model.Type, translate: Translator, args: dict[str, str], origins: dict[str, str], end: str
) -> str | Entry:
    if isinstance(kind, model.NumberType):
        if kind.is_odd and is_signed(kind):
            raise InexpressibleError(f"{kind.name} as the case of a switch")
        return number_name(kind)
    if isinstance(kind, model.Block):
        catalogue = translate.catalogue
        given = [args[name] for name in catalogue.parameters(kind)]
        given += [origins[area] for area in open_areas(kind)]
        return f"{catalogue.type_name(kind)}({', '.join([end or translate.end, *given])})"
    assert isinstance(kind, model.Switch)
    cases = {case_key(key): case for key, case in kind.cases.items()}
    cases |= {"_": kind.default} if kind.default else {}
    return {
        "switch-on": selector_of(kind, translate),
        "cases": {key: type_of(case, translate, args, origins, end) for key, case in cases.items()},
    }
