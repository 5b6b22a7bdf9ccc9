title: Decay
models:
  decay: {equations: {x: 1 - k*x}}
cases:
  decay: {model: decay, parameters: {k: 2}, initial: {x: 1}}
items:
  figure_1:
    caption: Two steps.
    panels: [{show: series, runs: [{case: decay, time: 0.5, method: euler, step: 0.25}]}]
claims:
  - {id: point, item: figure_1, case: decay, quantity: equilibrium, printed: {x: 0.500}}
  - {id: slope, quantity: formula, model: decay, of: J11, printed: k, expect: discrepant, correct: -k}
  - {id: sink, case: decay, quantity: stability, printed: stable}
findings: [{says: The slope has the wrong sign., claims: [slope]}]
index: {(1): [point, slope]}
