"""A case of an ODE model as SBML Level 3, with a rate rule for each variable."""

import re
from collections.abc import Iterator
from typing import Any

import libsbml
import sympy

from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.errors import ComputationError
from predprey.models import corners
from predprey.paper.language.names import spelt
from predprey.paper.records import Case, Paper

OPERATIONS = {
    sympy.Add: libsbml.AST_PLUS,
    sympy.Mul: libsbml.AST_TIMES,
    sympy.Pow: libsbml.AST_POWER,
    sympy.exp: libsbml.AST_FUNCTION_EXP,
    sympy.log: libsbml.AST_FUNCTION_LN,
    sympy.Abs: libsbml.AST_FUNCTION_ABS,
    corners.Abs: libsbml.AST_FUNCTION_ABS,
    corners.Max: libsbml.AST_FUNCTION_MAX,
    corners.Min: libsbml.AST_FUNCTION_MIN,
    sympy.atan: libsbml.AST_FUNCTION_ARCTAN,
    **{
        getattr(sympy, name): getattr(libsbml, f"AST_FUNCTION_{name.upper()}")
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")
    },
}


def _identifiers(names: list[str]) -> list[str]:
    """Names as distinct SBML identifiers, which are also safe as file names."""
    taken: list[str] = []
    for name in names:
        plain = re.sub(r"\W|^(?=\d)", "_", spelt(name), flags=re.ASCII)[:60] or "_"
        while plain in taken:
            plain += "_"
        taken.append(plain)
    return taken


def _tree(expression: sympy.Expr, ids: dict[sympy.Symbol, str]) -> Any:
    if expression.is_Symbol:
        node = libsbml.ASTNode(libsbml.AST_NAME)
        node.setName(ids[expression])
    elif expression.is_number:
        node = libsbml.ASTNode(libsbml.AST_REAL)
        node.setValue(float(expression))
        node.setUnits("dimensionless")
    else:
        node = libsbml.ASTNode(OPERATIONS[type(expression)])
        for argument in expression.args:
            node.addChild(_tree(argument, ids))
    return node


def as_sbml(case: Case, title: str) -> str:
    source = case.system.model
    document = libsbml.SBMLDocument(3, 2)
    model = document.createModel()
    model.setName("".join(c for c in f"{title}: {case.label}" if c.isprintable()))
    model.setTimeUnits("dimensionless")
    symbols = source.variables + source.parameters
    ids = dict(zip(symbols, _identifiers([symbol.name for symbol in symbols]), strict=True))
    for symbol, value in zip(symbols, case.initial + case.system.values, strict=True):
        parameter = model.createParameter()
        parameter.setId(ids[symbol])
        parameter.setName(symbol.name)
        parameter.setValue(float(value))
        parameter.setUnits("dimensionless")
        parameter.setConstant(symbol not in source.variables)
    for variable, rate in zip(source.variables, source.rhs, strict=True):
        rule = model.createRateRule()
        rule.setVariable(ids[variable])
        rule.setMath(_tree(rate, ids))
    document.checkConsistency()
    errors = [document.getError(i) for i in range(document.getNumErrors())]
    if serious := [
        error.getMessage() for error in errors if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR
    ]:
        raise ComputationError(f"the SBML of {case.name} is not valid: {serious[0]}")
    return str(libsbml.writeSBMLToString(document))


def sbml_files(paper: Paper) -> Iterator[tuple[str, Case, str]]:
    """The file name, the case and the text, for each flow that has a start and no noise."""
    cases = [
        case
        for case in paper.cases.values()
        if case.initial and dynamics_of(case.system.model) is FLOW and not case.system.model.noise
    ]
    for name, case in zip(_identifiers([case.name.lower() for case in cases]), cases, strict=True):
        yield f"{name}.xml", case, as_sbml(case, paper.title)
