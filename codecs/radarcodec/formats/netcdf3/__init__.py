"""netCDF classic: its record classes and enums, and shortcuts for attributes and variables."""

from radarcodec.formats.netcdf3._editing import add_variable as add_variable
from radarcodec.formats.netcdf3._editing import attribute as attribute
from radarcodec.formats.netcdf3._editing import attribute_values as attribute_values
from radarcodec_generated.netcdf3.enums import *  # noqa: F403
from radarcodec_generated.netcdf3.records import *  # noqa: F403
