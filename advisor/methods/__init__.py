"""One module for each maker's method, found by the name that a material gives under `method`."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec

from advisor.catalogue.load import Catalogue
from advisor.common.errors import KnowledgeError
from advisor.methods.common.protocol import Method
from advisor.methods.limits_only import LimitsOnly


@cache
def method_of(catalogue: Catalogue, material_id: str) -> Method:
    """A module's `method(catalogue, material)` reads its tables at once, so that a missing one shows at load."""
    material = catalogue.materials[material_id]
    if material.method is None:
        return LimitsOnly(material)
    name = f"{__name__}.{material.method}"
    make = getattr(import_module(name), "method", None) if material.method.isidentifier() and find_spec(name) else None
    if make is None:
        place = f"makers/{material.maker_id}/materials.yaml: {material_id}"
        raise KnowledgeError([f"{place}: there is no method '{material.method}'; add its module to advisor/methods"])
    method: Method = make(catalogue, material)
    return method
