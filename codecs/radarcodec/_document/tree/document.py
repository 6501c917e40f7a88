"""The document of any tree spec."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar, cast

import numpy as np

from radarcodec._bytes.foreign import looks_like
from radarcodec._bytes.source import Source
from radarcodec._bytes.wrappers import unwrapped
from radarcodec._document.base import Document
from radarcodec._volume import methods
from radarcodec.runtime.containers.files import Container, Hdf5File, Loss, Netcdf4File, hdf5_start
from radarcodec.runtime.containers.netcdf_model import check_model
from radarcodec.runtime.containers.nodes import Group, Variable, clone, walk
from radarcodec.runtime.errors import RadarCodecError, suggest, with_article
from radarcodec.runtime.findings import Finding, Mend
from radarcodec.runtime.tree.schema import Schema
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.views import GroupView, root_view

if TYPE_CHECKING:
    from radarcodec._document.edits import Edit, Outcome
    from radarcodec._document.rows import Difference, Line, Rebuilt

Root = TypeVar("Root", bound=GroupView)


def schema_of(spec: str) -> Schema:
    schema: Schema = import_module(f"radarcodec_generated.{spec}.views").SCHEMA
    return schema


def follows(schema: Schema, root: Group) -> bool:
    return Scope(root_view(schema, root, schema.default_version)).holds(schema.recognised_by)


class TreeDocument(Document[Root]):
    _profiles: ClassVar[tuple[str, ...]]
    """The specs that a file of this format may follow: its own, then any that extend it."""
    _containers: ClassVar[tuple[str, ...]]
    """What it can be stored in; the first is the usual one."""

    def __init__(self, source: Source, container: Container, root: Root | None = None) -> None:
        self._source = source
        self._container = container
        if root is not None:
            self._root = root

    @classmethod
    def _schema(cls, profile: str) -> Schema:
        return schema_of(profile)

    @cached_property
    def _root(self) -> Root:
        specs = map(self._schema, reversed(self._profiles[1:]))
        schema = next((schema for schema in specs if follows(schema, self._container.root)), None)
        root = self._view(schema or self._schema(self.format), None)
        root._context.in_document = True
        return cast(Root, root)

    def _view(self, schema: Schema, version: str | None) -> GroupView:
        name = (unwrapped if self._source.wrappers else PurePath)(self._source.name)
        file_name = "" if name.name.startswith("<") else name.name
        view: GroupView = root_view(schema, self._container.root, version, file_name)
        return view

    @property
    def root(self) -> Root:
        self._source.check_unchanged()
        return self._root

    @contextmanager
    def _naming_file(self) -> Iterator[None]:
        try:
            self._source.check_unchanged()
            yield
        except RadarCodecError as error:
            error.file = error.file or self._source.name
            raise

    def _checked_as(self, profile: str | None, version: str | None) -> GroupView:
        if profile is not None and profile not in self._profiles:
            hint = suggest(profile, self._profiles)
            raise RadarCodecError(
                f"{with_article(self.format)} file has no profile {profile!r}; {hint}"
            )
        own = self.root._context
        schema = self._schema(profile) if profile else own.schema
        if version is None:
            return self._view(schema, own.version if schema is own.schema else None)
        return self._view(schema, schema.checked_version(version))

    def _standard(self, profile: str | None, version: str | None) -> dict[str, str]:
        with self._naming_file():
            view = self._checked_as(profile, version)
        return {"profile": view._context.schema.name, "version": view.spec_version}

    def validate(
        self, *, profile: str | None = None, version: str | None = None, every_place: bool = False
    ) -> list[Finding]:
        # Reading does not wait for the validator.
        from radarcodec.runtime.tree.validate import validate

        with self._naming_file():
            view = self._checked_as(profile, version)
            found = validate(view, every_place, self._beyond_spec(view))
            stored = self._container.findings(every_place)
        # netCDF classic has a rule of its own for the same fault.
        if any(f.rule in ("type", "width") and f.path.endswith(":_FillValue") for f in found):
            stored = [finding for finding in stored if finding.rule != "variable.fill_type"]
        return [*dict.fromkeys([*self._source.findings, *stored]), *found]

    def _findings_by_item(self) -> list[Finding]:
        from radarcodec.runtime.tree.validate import by_item

        view = self._checked_as(None, None)
        return [*self._container.findings(), *by_item(view), *self._beyond_spec(view)]

    def _beyond_spec(self, checked: GroupView) -> list[Finding]:
        found: list[Finding] = []
        # Broken structure, which makes the rest unanswerable, has findings of its own.
        with suppress(RadarCodecError), np.errstate(all="ignore"):
            found.extend(self._further_findings(checked))
        return found

    def _further_findings(self, checked: GroupView) -> Iterator[Finding]:
        """What takes the meaning of a file to tell, and so is no rule of its spec."""
        return iter(())

    def _mends(self, profile: str | None, version: str | None) -> list[Mend]:
        from radarcodec.runtime.tree.mending import mends

        return mends(self._checked_as(profile, version))

    def _reopened(self, content: bytes) -> Self:
        return self._read(self._source.holding(content), True, {})

    def _damage(self) -> list[Finding]:
        faults = (found for found in self._container.findings() if found.severity == "error")
        return [*self._source.findings, *faults]

    def to_bytes(self, rebuild: bool = False) -> bytes:
        with self._naming_file():
            if rebuild and len(self._source.data) and not (self._classic or self._container.loss):
                content = self._container.to_bytes()
                if content == bytes(self._source.data):
                    return self._plain(content).to_bytes(rebuild=True)
            return self._container.to_bytes(rebuild)

    def _plain(self, content: bytes | memoryview) -> Document[Any]:
        """The records of an HDF5 file, which is a binary format."""
        plain: Document[Any] = methods.call("plain_hdf5", content, bool(self._container.loss))
        return plain

    def _restore(self, content: bytes) -> None:
        source = replace(self._source, data=memoryview(content), mapped=None, recognised=None)
        self._source, self._container = source, self._read(source, False, {})._container
        vars(self).pop("_root", None)

    def _detach(self) -> None:
        """Before rows move: earlier volumes keep the old tree, which fits their rays."""
        self._restore(self.to_bytes())

    def _summary(self) -> dict[str, object]:
        standard = f"{self.root._context.schema.title}, version {self.root.spec_version}"
        return {"standard": standard, **self._container.summary()}

    def _outline(self, path: str, everything: bool) -> Iterator[Line]:
        from radarcodec._document.tree.outline import outline

        return outline(self.root, path, everything)

    def _assign(self, edits: Sequence[Edit]) -> list[Outcome]:
        from radarcodec._document.tree.assigning import assign

        return [assign(self.root, path, typed) for path, typed in edits]

    def _has_at_root(self, name: str) -> bool:
        return name in self.root.members or name in self.root.attributes

    def _differences(self, other: Self) -> Iterator[Difference]:
        from radarcodec._document.tree.differences import compare

        other._source.check_unchanged()
        is_netcdf = self.root._context.schema.container == "netcdf"
        return compare(self._container, other._container, is_netcdf)

    def _bytes_of(self, path: str) -> range:
        from radarcodec._document.tree.locating import bytes_of

        return bytes_of(self.root, self._container, path)

    @property
    def _classic(self) -> Document[Any] | None:
        """The plain netCDF document under a classic file, which is a binary format."""
        return getattr(self._container, "document", None)

    def _round_trip(self) -> Rebuilt:
        with self._naming_file():
            return (self._classic or self._plain(self._source.data))._round_trip()

    def _to_json(self) -> dict[str, Any]:
        if self._classic:
            return {"container": self._classic.format, **self._classic._to_json()}
        from radarcodec._document.tree.json_dump import dump_of

        return dump_of(self.to_bytes())

    def _refuse_options(self, options: dict[str, Any], known: tuple[str, ...] = ()) -> None:
        for name in options:
            raise RadarCodecError(f"{self.format} has no option {name!r}; {suggest(name, known)}")

    @classmethod
    def _open_container(cls, source: Source, salvage: bool) -> Container | None:
        kinds = cls._containers
        if hdf5_start(source.data) is not None:
            kind, known = Hdf5File if "hdf5" in kinds else Netcdf4File, source.recognised
            # Listing a file's members is much of the cost of opening it, and each format asks.
            if type(known) is not kind:
                source.recognised = kind(known or source.data, salvage=True)
            container: Container = source.recognised
            if container.loss:
                cls._restore_names(container.root)
            return container
        if "classic" in kinds and bytes(source.data[:3]) == b"CDF":
            classic: Container = cls._classic_file().read(source, salvage)
            return classic
        return None

    @classmethod
    def _recognises(cls, source: Source) -> bool:
        is_classic = hdf5_start(source.data) is None
        try:
            # Damage is for `read` to report, under the name of the right format.
            container = cls._open_container(source, salvage=True)
        except RadarCodecError:
            if is_classic:
                return False
            raise
        if container is None:
            return False
        schema = cls._schema(cls.format)
        with suppress(RadarCodecError):
            if container.loss and follows(schema, container.loss.listed):
                return True
        return follows(schema, container.root)

    @classmethod
    def _restore_names(cls, root: Group) -> None:
        """Give the members of a cut-off file their names again, if their content tells those."""

    @classmethod
    def _read(cls, source: Source, salvage: bool, options: dict[str, Any]) -> Self:
        container, source.recognised = cls._open_container(source, salvage), None
        if container is None:
            expected = f"a file in the format {cls.format}"
            raise RadarCodecError(offset=0, expected=expected, found=looks_like(source.data))
        document = cls(source, container)
        document._refuse_options(options)
        if (loss := container.loss) is None:
            return document
        with suppress(RadarCodecError):
            if salvage and document._salvaged(loss):
                return document
        raise loss.error

    def _salvaged(self, loss: Loss) -> bool:
        """Leave only what is whole in the tree of a cut-off file; say if that is worth having."""
        root = self._container.root
        for name in list(loss.rows_left):
            loss.drop(root, name)
        arrays = (member for _, member in walk(root) if isinstance(member, Variable))
        return not loss.dropped or any(own.type.is_number and own.shape[1:] for own in arrays)

    @classmethod
    def _new(cls, root: object, options: dict[str, Any]) -> Self | None:
        if not isinstance(root, GroupView) or root._parent is not None:
            return None
        context, kinds = root._context, cls._containers
        schema = context.schema
        if schema.name not in cls._profiles or root._layout.name != schema.root:
            return None
        # Reading does not wait for the builder.
        from radarcodec.runtime.tree.building import complete

        others = dict(options)
        kind = others.pop("container", kinds[0])
        if kind not in kinds:
            raise RadarCodecError(f"unknown container {kind!r}; {suggest(kind, kinds)}")
        if context.in_document:
            root = root_view(schema, clone(root._node), context.version)
        else:
            complete(root)
        assert isinstance(root, GroupView)
        document = cls(
            Source(memoryview(b"")), cls._new_container(kind, root._node), cast(Root, root)
        )
        document._refuse_options(others, ("container",))
        root._context.in_document = True
        return document

    @classmethod
    def _new_container(cls, kind: str, root: Group) -> Container:
        if kind == "hdf5":
            return Hdf5File(root)
        check_model(root)
        if kind.startswith("netcdf4"):
            return Netcdf4File(root, classic_model=kind == "netcdf4_classic")
        classic: Container = cls._classic_file().new(root, kind)
        return classic

    @staticmethod
    def _classic_file() -> Any:
        """The Container of netCDF classic, for a format that lists it. It is a format itself."""
        raise NotImplementedError
