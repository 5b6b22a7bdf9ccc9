"""A flow of `flows.py` as SBML Level 3, with a rate rule for each variable."""

from pathlib import Path
from typing import Any

import libsbml

from predprey.errors import ComputationError
from predprey.outputs.files import read_json, write
from predprey.outputs.rows import delimited

OPERATIONS = {
    "add": libsbml.AST_PLUS,
    "mul": libsbml.AST_TIMES,
    "pow": libsbml.AST_POWER,
    "log": libsbml.AST_FUNCTION_LN,
    "atan": libsbml.AST_FUNCTION_ARCTAN,
    **{
        name: getattr(libsbml, f"AST_FUNCTION_{name.upper()}")
        for name in ("exp", "abs", "max", "min", "sin", "cos", "tan", "sinh", "cosh", "tanh")
    },
}


def _node(tree: Any) -> Any:
    if isinstance(tree, str):
        node = libsbml.ASTNode(libsbml.AST_NAME)
        node.setName(tree)
    elif isinstance(tree, float):
        node = libsbml.ASTNode(libsbml.AST_REAL)
        node.setValue(tree)
        node.setUnits("dimensionless")
    else:
        operation, *operands = tree
        node = libsbml.ASTNode(OPERATIONS[operation])
        for operand in operands:
            node.addChild(_node(operand))
    return node


def as_sbml(flow: dict[str, Any]) -> str:
    document = libsbml.SBMLDocument(3, 2)
    model = document.createModel()
    model.setName("".join(c for c in f"{flow['title']}: {flow['label']}" if c.isprintable()))
    model.setTimeUnits("dimensionless")
    for identifier, (name, value) in flow["values"].items():
        parameter = model.createParameter()
        parameter.setId(identifier)
        parameter.setName(name)
        parameter.setValue(value)
        parameter.setUnits("dimensionless")
        parameter.setConstant(identifier not in flow["rates"])
    for identifier, rate in flow["rates"].items():
        rule = model.createRateRule()
        rule.setVariable(identifier)
        rule.setMath(_node(rate))
    document.checkConsistency()
    errors = [document.getError(i) for i in range(document.getNumErrors())]
    if serious := [
        error.getMessage() for error in errors if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR
    ]:
        raise ComputationError(f"the SBML of {flow['case']} is not valid: {serious[0]}")
    return str(libsbml.writeSBMLToString(document))


def write_sbml(data: str, folder: str) -> None:
    """A file for each of the flows stored in `data`, and a list of them."""
    flows, columns = read_json(data), ["file", "case", "label"]
    for flow in flows:
        write(Path(folder, flow["file"]), as_sbml(flow))
    rows = [[flow[column] for column in columns] for flow in flows]
    write(Path(folder, "cases.csv"), delimited(columns, rows))
