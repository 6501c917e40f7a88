"""What every view is made of: finding, reading and storing the items of a node."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, MutableMapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Self

from radarcodec.runtime import units
from radarcodec.runtime.containers.differences import describe
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Dimension,
    Group,
    Link,
    Member,
    Variable,
    child_path,
    follow,
)
from radarcodec.runtime.display import Table, as_html, brief, listed
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree import values
from radarcodec.runtime.tree.schema import Item, Layout, Schema
from radarcodec.runtime.tree.scope import Scope

_UNDECLARED = Layout("")


@dataclass
class Context:
    """What all views of one tree share."""

    schema: Schema
    version: str | None = None
    """None leaves it to what the file says."""
    file_name: str = ""
    in_document: bool = False
    """If so, whatever is added gets its defaults at once."""


def _kind_of(node: Any) -> str:
    return "absent" if node is None else describe(node)


class View:
    _schema: ClassVar[Schema]
    _declared_layout: ClassVar[Layout] = _UNDECLARED

    _context: Context
    _layout: Layout
    _node: Any
    """None for an absent group that inherits; assigning to it makes it."""
    _parent: BaseGroupView | None
    _name: str
    _item: Item | None

    def __init_subclass__(cls, schema: Schema | None = None, layout: str = "") -> None:
        if schema:
            cls._schema, cls._declared_layout = schema, schema.layouts[layout]
            schema.classes[layout] = cls

    def _start(self, node: Any, version: str | None = None) -> None:
        checked = version and self._schema.checked_version(version)
        self._bind(Context(self._schema, checked), node, None, "", None)

    def _bind(
        self,
        context: Context,
        node: Any,
        parent: BaseGroupView | None,
        name: str,
        item: Item | None,
    ) -> Self:
        own = self.__dict__  # Past __setattr__, which is slow.
        own["_context"], own["_layout"], own["_node"] = context, self._declared_layout, node
        own["_parent"], own["_name"], own["_item"] = parent, name, item
        return self

    def __setattr__(self, name: str, value: object) -> None:
        # A misspelt name would otherwise be taken, and never reach the file.
        if not hasattr(type(self), name) and name not in vars(self):
            raise AttributeError(self._context.schema.unknown_item(self._layout, name))
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        parts = [listed(f"{name}={value}" for name, value in self._attribute_rows())]
        parts = [*self._content_in_brief(), *parts]
        content = "; ".join(filter(None, parts))
        return f"<{type(self).__name__} {self._path}{': ' * bool(content)}{content}>"

    def _repr_html_(self) -> str:
        title = " ".join([type(self).__name__, self._path, *self._content_in_brief()[:1]])
        is_group = isinstance(self, BaseGroupView)
        members = self._node.members.items() if is_group and self._node is not None else ()
        tables = [
            Table("Members", [(name, _kind_of(member)) for name, member in members]),
            Table("Attributes", self._attribute_rows()),
        ]
        return as_html(f"{type(self).__name__} {self._path}" if is_group else title, tables)

    def _attribute_rows(self) -> list[tuple[str, str]]:
        try:
            return [(name, brief(value)) for name, value in self.attributes.items()]
        except RadarCodecError as error:
            return [("unreadable", error.problem)]

    def _content_in_brief(self) -> list[str]:
        try:
            is_group = isinstance(self._node, Group)
            return [listed(self._node.members) if is_group else _kind_of(self._node)]
        except RadarCodecError:
            return ["unreadable"]

    @property
    def attributes(self) -> MutableMapping[str, Any]:
        """Every attribute stored here, declared or not, under the file's own name for it."""
        return _Attributes(self)

    @property
    def spec_version(self) -> str:
        """The version of the standard by which items are read and written."""
        context, schema = self._context, self._context.schema
        if context.version:
            return context.version
        top = self._top()
        if top._layout.name != schema.root:
            return schema.default_version
        stated = Scope(root_view(schema, top._node, schema.default_version)).get(schema.version_of)
        return stated if stated in schema.versions else schema.default_version

    def get(self, name: str, unit: str) -> Any:
        """An attribute in `unit`, whichever unit the file's version has for it; None if absent."""
        item = self._item_named(name)
        value = self._read(item)
        return None if value is None else units.convert(value, self._current(item).unit, unit)

    def put(self, name: str, value: Any, unit: str) -> None:
        """Store a value given in `unit` in the unit of the file's version."""
        item = self._item_named(name)
        self._write(item, units.convert(value, unit, self._current(item).unit))

    @property
    def _path(self) -> str:
        return child_path(self._parent._path, self._name) if self._parent else "/"

    def _attribute_path(self, name: str) -> str:
        netcdf = self._context.schema.container == "netcdf"
        return f"{self._path}:{name}" if netcdf else child_path(self._path, name)

    def _top(self) -> View:
        return self._parent._top() if self._parent else self

    def _item_named(self, accessor: str) -> Item:
        if accessor not in self._layout.by_accessor:
            raise RadarCodecError(self._context.schema.unknown_item(self._layout, accessor))
        return self._layout.by_accessor[accessor]

    def _current(self, item: Item) -> Item:
        return item.at(self.spec_version) if item.before else item

    def _stored_name(self, item: Item) -> str | None:
        """The name under which this very node holds an item."""
        if self._node is None:
            return None
        names = self._node.attributes if item.kind == "attribute" else self._node.members
        if item.name in names:
            return item.name
        for alias in item.aliases:
            if alias in names:
                return alias
        return None

    def _levels(self) -> Iterator[Self]:
        """This group, and then each from which it inherits."""
        yield self
        own, above = self._item, self._parent._parent if self._parent else None
        if own and own.inherits and above and own.accessor in above._layout.by_accessor:
            yield from above._read(above._layout.by_accessor[own.accessor])._levels()

    def _holder(self, item: Item) -> tuple[View, str] | None:
        """The most local group that has an attribute, and its name there."""
        view: View = self
        while (name := view._stored_name(item)) is None:
            own = view._item
            if not (own and own.inherits) or item.accessor in own.not_inherited:
                return None
            above = view._parent._parent if view._parent else None
            if above is None or own.accessor not in above._layout.by_accessor:
                return None
            view = above._read(above._layout.by_accessor[own.accessor])
        return view, name

    def _read(self, item: Item) -> Any:
        holder = self._holder(item)
        if holder is None:
            return None
        view, name = holder
        attribute = view._node.attributes[name]
        try:
            return values.decode(item, attribute)
        except RadarCodecError as error:
            error.path = view._attribute_path(name)
            raise

    def _write(self, item: Item, value: object) -> None:
        name = self._stored_name(item)
        if value is not None:
            current = self._current(item)
            self._store(name or current.name, value, current.types)
        elif name:
            del self._node.attributes[name]
        elif holder := self._holder(item):
            place = holder[0]._attribute_path(holder[1])
            problem = f"it is inherited, so it can only be removed at {place}"
            raise RadarCodecError(problem, path=self._attribute_path(item.name))

    def _store(self, name: str, value: object, types: Sequence[str], keep: bool = True) -> None:
        like = self._node.attributes.get(name) if self._node is not None and keep else None
        same = self._node.type if isinstance(self._node, Variable) else None
        try:
            if not name or "\0" in name:
                raise RadarCodecError(f"{name!r} cannot name an attribute")
            attribute = values.encode(value, self._context.schema, types, like, same)
        except RadarCodecError as error:
            error.path = self._attribute_path(name)
            raise
        self._made().attributes[name] = attribute

    def _made(self) -> Any:
        if self._node is None and self._parent:
            members = self._parent._made().members
            found = members.setdefault(self._name, Group())
            if not isinstance(found, Group):
                raise RadarCodecError(path=self._path, expected="a group", found="something else")
            self._node = found
        return self._node

    def _fill(self, given: Mapping[str, object]) -> None:
        """Take a constructor's arguments, in the spec's order."""
        if unknown := given.keys() - self._layout.by_accessor.keys():
            raise TypeError(self._context.schema.unknown_item(self._layout, min(unknown)))
        for accessor, item in self._layout.by_accessor.items():
            if given.get(accessor) is not None:
                self._write(item, given[accessor])


class BaseGroupView(View):
    """All of a `views.GroupView` but what rests on `building`, which is written against this."""

    @property
    def members(self) -> MutableMapping[str, Any]:
        """Every group and variable stored here, declared or not. A mapping makes a new group."""
        return _Members(self)

    @property
    def dimensions(self) -> dict[str, Dimension]:
        """The netCDF dimensions defined here. Assigning a variable defines those it lacks."""
        found: dict[str, Dimension] = self._made().dimensions
        return found

    def _groups(self) -> list[Group]:
        """From the root to this one."""
        return [*(self._parent._groups() if self._parent else ()), self._node]

    def _member(self, name: str) -> Member | None:
        member: Member | None = self._node.members.get(name) if self._node is not None else None
        if isinstance(member, Link) and not member.file:
            return follow(self._top()._node, self._node, member.target) or member
        return member

    def _view(self, name: str, member: Member | None, item: Item | None) -> Any:
        if item and item.layout:
            kind = self._context.schema.classes[item.layout]
        else:
            kind = self._undeclared(member)
        return object.__new__(kind)._bind(self._context, member, self, name, item)

    def _item_of(self, name: str, member: Member | None) -> Item | None:
        """The item that a member is, judged by its name or, for some families, by its content."""
        if name in self._layout.members:
            return self._layout.members[name]
        for item in self._layout.families:
            if item.match is None:
                if item.number_in(name) is not None:
                    return item
            elif is_kind(member, item) and Scope(self._view(name, member, item)).holds(item.match):
                return item
        return None

    def _child(self, name: str) -> Any:
        """A view of a member; a link or a named type is returned as it is."""
        member = self._member(name)
        if not isinstance(member, Group | Variable):
            return member
        item = self._item_of(name, member)
        return self._view(name, member, item if item and is_kind(member, item) else None)

    def _names_of(self, item: Item) -> list[str]:
        if self._node is None:
            return []
        members = self._node.members
        if item.match is None:
            numbers = {name: n for name in members if (n := item.number_in(name)) is not None}
            return sorted(numbers, key=numbers.__getitem__)
        free = members.apart_from(self._layout.members)
        return [name for name in free if self._item_of(name, self._member(name)) is item]

    def _as_item(self, name: str, item: Item) -> Any:
        member = self._member(name)
        if not is_kind(member, item):
            found = "a link that is not followed" if isinstance(member, Link) else "something else"
            raise RadarCodecError(
                path=child_path(self._path, name), expected=f"a {item.kind}", found=found
            )
        return self._view(name, member, item)

    def _read(self, item: Item) -> Any:
        if item.kind == "attribute":
            return View._read(self, item)
        if item.many:
            return [self._as_item(name, item) for name in self._names_of(item)]
        name = self._stored_name(item)
        if name:
            return self._as_item(name, item)
        return self._view(item.name, None, item) if item.inherits else None

    def _write(self, item: Item, value: Any) -> None:
        if item.kind == "attribute":
            super()._write(item, value)
        elif item.many:
            if not isinstance(value, Mapping):
                value = {item.numbered(index): new for index, new in enumerate(value or ())}
            given = dict(value)
            for name in self._names_of(item):
                if name not in given:
                    del self._node.members[name]
            for name, new in given.items():
                self._attach(name, item, new)
        elif value is not None:
            self._attach(self._stored_name(item) or self._current(item).name, item, value)
        elif stored := self._stored_name(item):
            del self._node.members[stored]

    def _attach(self, name: str, item: Item | None, value: object) -> None:
        raise NotImplementedError

    def _undeclared(self, member: Member | None) -> type[View]:
        raise NotImplementedError


def root_view(schema: Schema, node: Group, version: str | None = None, file_name: str = "") -> Any:
    context = Context(schema, version, file_name)
    return object.__new__(schema.classes[schema.root])._bind(context, node, None, "", None)


def is_kind(member: Member | None, item: Item) -> bool:
    return isinstance(member, Group if item.kind == "group" else Variable)


class _Attributes(MutableMapping[str, Any]):
    def __init__(self, view: View) -> None:
        self._view = view

    @property
    def _stored(self) -> MutableMapping[str, Attribute]:
        return self._view._node.attributes if self._view._node is not None else {}

    def __getitem__(self, name: str) -> Any:
        return self._stored[name].value

    def __setitem__(self, name: str, value: object) -> None:
        item = self._view._layout.attributes.get(name)
        self._view._store(name, value, self._view._current(item).types if item else ())

    def __delitem__(self, name: str) -> None:
        del self._stored[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._stored)

    def __len__(self) -> int:
        return len(self._stored)

    def __repr__(self) -> str:
        return repr(dict(self))


class _Members(MutableMapping[str, Any]):
    def __init__(self, view: BaseGroupView) -> None:
        self._view = view

    def __getitem__(self, name: str) -> Any:
        found = self._view._child(name)
        if found is None:
            raise KeyError(name)
        return found

    def __setitem__(self, name: str, value: object) -> None:
        layout = self._view._layout
        numbered = (item for item in layout.families if item.number_in(name) is not None)
        self._view._attach(name, layout.members.get(name) or next(numbered, None), value)

    def __delitem__(self, name: str) -> None:
        del self._view._made().members[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._view._node.members if self._view._node is not None else ())

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        return f"<members {', '.join(self)}>"
