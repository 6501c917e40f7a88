"""All that h5py or netCDF4 sees in a file, by path, to compare two files without radarcodec."""

import h5py
import netCDF4
import numpy as np


def _frozen(value):
    """Its type and shape, then its content."""
    array = np.asarray(value)
    content = repr(array.tolist()) if array.dtype.hasobject else array.tobytes()
    return (array.dtype.str, array.shape), content


def hdf5_items(path):
    items = {}

    def note(name, node):
        place = "/" + name.strip("/")
        if isinstance(node, h5py.Dataset):
            items[place] = (*_frozen(node[()]), node.compression, node.chunks)
        for key in node.attrs:
            kind = node.attrs.get_id(key).get_type()
            padding = kind.get_strpad() if isinstance(kind, h5py.h5t.TypeStringID) else None
            stored = (*_frozen(node.attrs[key]), kind.get_size(), padding)
            items[f"{place.rstrip('/')}/{key}"] = stored

    with h5py.File(path) as file:
        note("/", file)
        file.visititems(note)
    return items


def netcdf_items(path):
    items = {}

    def note(group):
        for name, dimension in group.dimensions.items():
            items[f"dimension {group.path} {name}"] = (len(dimension), dimension.isunlimited())
        items.update({f"{group.path}:{k}": _frozen(group.getncattr(k)) for k in group.ncattrs()})
        for name, variable in group.variables.items():
            place = f"{group.path.rstrip('/')}/{name}"
            variable.set_auto_maskandscale(False)
            variable.set_auto_chartostring(False)
            items[place] = (*_frozen(variable[...]), variable.dimensions, variable.filters())
            for key in variable.ncattrs():
                items[f"{place}:{key}"] = _frozen(variable.getncattr(key))
        for inner in group.groups.values():
            note(inner)

    with netCDF4.Dataset(path) as file:
        items["container"] = file.data_model
        note(file)
    return items


def numbers(item):
    """Those of an item of these listings; None if it holds none."""
    (dtype, _), content = item[:2]
    return np.frombuffer(content, dtype) if np.dtype(dtype).kind in "iuf" else None
