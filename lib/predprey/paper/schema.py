"""The JSON Schema of a paper file, for editors."""

from typing import Any

from pydantic import create_model

from predprey.paper.keys import Forms, keys_of, required_keys
from predprey.paper.specs import CauseSpec, PanelSpec, PaperSpec, Spec


def json_schema(quantities: Forms, panels: Forms) -> dict[str, Any]:
    schema = PaperSpec.model_json_schema()
    shared = schema["$defs"]
    # These two are checked only once their quantity or kind is known.
    shared |= {spec.__name__: spec.model_json_schema() for spec in (CauseSpec, PanelSpec)}
    shared["ClaimSpec"]["properties"]["cause"] = {"$ref": "#/$defs/CauseSpec"}
    shared["ClaimSpec"]["properties"]["readings"]["items"] = {"$ref": "#/$defs/CauseSpec"}
    shared["ItemSpec"]["properties"]["panels"]["items"] = {"$ref": "#/$defs/PanelSpec"}
    for name, chooser, forms in (
        ("ClaimSpec", "quantity", quantities),
        ("PanelSpec", "show", panels),
    ):
        keys = {form.name: keys_of(form.settings) for form in forms.values()}
        fields: Any = {key: field for own in keys.values() for key, field in own.items()}
        added = create_model(name, __base__=Spec, **fields).model_json_schema()
        common = list(shared[name]["properties"])
        shared |= added.get("$defs", {})
        shared[name]["properties"] = added["properties"] | shared[name]["properties"]
        shared[name]["properties"][chooser]["enum"] = list(forms)
        shared[name]["allOf"] = [
            {
                "if": {"properties": {chooser: {"const": form.name}}},
                "then": {
                    "required": required_keys(form.settings),
                    "propertyNames": {"pattern": f"^({'|'.join([*common, *keys[form.name]])})$"},
                },
            }
            for form in forms.values()
        ]
        if forms is quantities:
            shared["CauseSpec"]["properties"] |= added["properties"]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema"} | schema
