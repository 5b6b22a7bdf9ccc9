"""The paper file, with every quantity and kind of panel that the package defines."""

from functools import partial

from predprey.items.build import PANELS
from predprey.judging.quantity import Quantity
from predprey.paper import reader, schema
from predprey.paper.keys import discover

QUANTITIES = discover("predprey.quantities", Quantity)
read_paper = partial(reader.read_paper, quantities=QUANTITIES, panels=PANELS)
json_schema = partial(schema.json_schema, QUANTITIES, PANELS)
