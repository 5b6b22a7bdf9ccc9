title: 'Logistic & <b>50%</b> \input{x} #1 $x_1^2$ α ≤ é 中'
models:
  logistic: {equations: {x: r*x*(1 - x/k)}}
cases:
  c: {model: logistic, parameters: {r: 2, k: 3}, initial: {x: 1}}
hypotheses:
  fast: {says: Growth is fast., where: section 1, given: [r > 1], models: [logistic]}
items:
  figure_1: &figure {caption: Growth., panels: [{show: series, runs: [{case: c, time: 5}]}]}
  figure_2: *figure
  figure_3: *figure
  figure_4: *figure
claims:
  - {id: level, item: figure_1, case: c, quantity: value, of: k/7, printed: 0.43}
  - {id: mine, item: figure_1, ours: true, case: c, quantity: value, of: r, printed: 7.7, expect: discrepant}
  - {id: rate, item: figure_2, case: c, quantity: value, of: r/7, printed: 0.91, expect: discrepant}
  - {id: smudge, item: figure_3, case: c, quantity: value, of: r, printed: 20.0, expect: discrepant}
  - {id: half, item: figure_3, case: c, quantity: value, of: k/2, printed: 1.5}
  - id: slope
    where: (2)
    quantity: formula
    model: logistic
    of: J11
    printed: r*(1 + 2*x/k)
    correct: r*(1 - 2*x/k)
    expect: discrepant
errata:
  - {id: point, where: page 3, severity: extraction, title: A point may be lost., claims: [smudge]}
  - {id: sign, where: (2), severity: step, title: A sign <i>differs</i>., claims: [slope]}
  - {id: seventh, where: page 2, severity: result, title: The rate is another., claims: [rate]}
