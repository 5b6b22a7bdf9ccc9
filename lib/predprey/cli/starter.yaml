# A paper file. `predprey check FILE` gives each printed value in it a verdict.
# docs/check.md in the project lists every quantity and setting.
title: A Rosenzweig-MacArthur model

models:
  rosenzweig:
    kind: ode  # or map, where each equation gives the next value
    equations:  # variable: right-hand side. Every other name is a parameter.
      x: r*x*(1 - x/K) - x*y/(1 + x)
      y: y*(x/(1 + x) - d)

cases:  # a model with numbers
  base:
    model: rosenzweig
    parameters: {r: 1, K: 2.5, d: 1/2}
    initial: {x: 1, y: 1}

claims:  # what the paper prints, digit for digit: 1.20 claims more than 1.2
  - id: coexistence
    where: section 3
    case: base
    quantity: equilibrium  # the one nearest to `initial`, or to `near: {x: ..., y: ...}`
    printed: {x: 1.00, y: 1.20}

  - id: eigenvalues
    where: section 3
    case: base
    quantity: eigenvalues
    printed: -0.050 ± 0.384i

  - id: type
    where: section 3
    case: base
    quantity: stability
    printed: stable focus

  - id: enrichment
    where: section 4
    case: base
    quantity: hopf
    vary: K
    between: [2, 4]
    printed: 3.000
    # expect: discrepant  # Record a known discrepancy, and it no longer fails the check.
