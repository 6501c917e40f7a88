"""Fails if any modules import each other in a circle, be it lazily or only for their types."""

import sys
from graphlib import CycleError, TopologicalSorter

import grimp

graph = grimp.build_graph("radarcodec", "radarcodec_generated", "radarcodec_tools", cache_dir=None)
graph.remove_import(importer="radarcodec._format", imported="radarcodec_tools.compiler.in_memory")
imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
try:
    TopologicalSorter(imports).prepare()
except CycleError as error:
    sys.exit("a circle of imports: " + " -> ".join(reversed(error.args[1])))
