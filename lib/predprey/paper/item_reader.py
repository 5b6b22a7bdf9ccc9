"""Reads the description of one figure or table."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from predprey.errors import InputError
from predprey.paper.entry import Entry, Skip, choose, span, whole
from predprey.paper.keys import Form, check_keys, opened, read_settings
from predprey.paper.records import Item, Panel
from predprey.paper.specs import ItemSpec, PanelSpec

S = TypeVar("S")


@dataclass(frozen=True, kw_only=True)
class PanelForm(Form[S]):
    is_table: bool = False


def _panel(entry: Entry, value: Any, forms: Mapping[str, PanelForm], is_table: bool) -> Panel:
    entry, spec = opened(entry, value, PanelSpec, forms)
    fitting = [name for name, form in forms.items() if form.is_table == is_table]
    form = forms[(entry / "show").need(choose, "kind of panel", spec.show, fitting)]
    check_keys(entry, form, PanelSpec)
    if (settings := read_settings(entry, form.settings)[1]) is None:
        raise Skip
    return Panel(form.name, settings, spec.title)


def read_item(entry: Entry, name: str, spec: ItemSpec, forms: Mapping[str, PanelForm]) -> Item:
    is_table = name.startswith("table_")
    if is_table and len(spec.panels) > 1:
        raise InputError("a table has one panel; make an item for each")
    places = {i: entry / "panels" / i for i in range(len(spec.panels))}
    panels = [at.attempt(_panel, at, spec.panels[i], forms, is_table) for i, at in places.items()]
    checks = {key: (entry / "checks" / key).need(span, ends) for key, ends in spec.checks.items()}
    columns = (entry / "columns").need(whole, spec.columns or "0", 0, 4)
    if None in panels:
        raise Skip
    return Item(
        name, spec.caption, tuple(filter(None, panels)), spec.ours, spec.assumed, columns, checks
    )
