# Every value here has a closed form, so no better method can move a verdict.
format: 1
title: Numbers and words
citation: {authors: ["Doe, Jane"], year: 2020, source: A journal, doi: 10.1000/182}
note: Normal forms and linear systems.
models:
  # r' = (mu - 1) r - r^3, turning at unit speed
  circle:
    kind: ode
    equations:
      x: (mu - 1)*x - y - x*(x^2 + y^2)
      y: x + (mu - 1)*y - y*(x^2 + y^2)
  parabola: {equations: {x: a - 1 - x^2}}
  logistic: {kind: map, equations: {x: r*x*(1 - x)}, positive: true}
  delayed: {kind: map, equations: {x: r*x*(1 - y), y: x}}
  decay: {equations: {x: -k*x}, noise: {x: s}}
cases:
  focus: {model: circle, parameters: {mu: 0.5}, initial: {x: 0.1, y: 0.1}, label: a focus, assumed: The start.}
  cycle: {model: circle, parameters: {mu: 1.25}, initial: {x: 0.5, y: 0}}
  parabola: {model: parabola, parameters: {a: 2}, initial: {x: 0.9}}
  logistic: {model: logistic, parameters: {r: 2.5}, initial: {x: 0.7}}
  delayed: {model: delayed, parameters: {r: 1.6}, initial: {x: 0.4, y: 0.4}}
  decay: {model: decay, parameters: {k: 1, s: 0.1}, initial: {x: 1}}
  spring: {model: linear, parameters: {a11: 0, a12: 1, a21: -1, a22: 0}, initial: {x: 1, y: 0}}
contexts:
  squared: {model: parabola, let: {square: x^2}}
ensembles:
  noise: {case: decay, time: 20, step: 0.02, seed: 1}
claims:
  - {id: point, where: section 1, item: figure_time_series, case: parabola, quantity: equilibrium, near: {x: 2}, interior: true, printed: {x: 1.000}}
  - {id: listed, case: delayed, quantity: equilibrium, printed: [0.375, 3/8]}
  - {id: pair, case: focus, quantity: eigenvalues, printed: 0.00 ± 1.00i, expect: discrepant, correct: [-0.50 + 1.00i, -0.50 - 1.00i]}
  - {id: slope, case: parabola, quantity: eigenvalues, near: {x: 1}, interior: true, printed: [-2.00]}
  - {id: moduli, case: delayed, quantity: moduli, near: {x: 0.4, y: 0.4}, interior: true, printed: [0.7746, 0.7746]}
  - {id: type, case: focus, quantity: stability, printed: [stable, stable focus, saddle], expect: {3: discrepant}, correct: {3: stable focus}}
  - {id: sink, case: parabola, quantity: stability, near: {x: 1}, interior: true, printed: stable}
  - {id: invariants, case: focus, quantity: value, of: {trace: trace, det: det}, printed: {trace: -1.00, det: 1.25}}
  - {id: square, case: parabola, quantity: value, context: squared, let: {twice: 2*square}, near: {x: 1}, interior: true, of: twice, printed: 2.00}
  - {id: start, case: parabola, quantity: value, point: initial, of: rhs(x), printed: 0.19}
  - {id: truncated, case: decay, quantity: state, time: 1, printed: {x: 0.3678}, expect: approximate}
  - {id: sampled, case: decay, quantity: state, time: 1, printed: {x: 0.371}, sampling_error: 0.01, expect: approximate}
  - {id: adaptive, case: decay, quantity: state, time: 1, method: dormand_prince, printed: {x: 0.36788}}
  - {id: rk4, case: decay, quantity: state, time: 1, method: rk4, step: 1, printed: {x: 0.3750}}
  - {id: series, case: decay, quantity: state, time: 1, method: transform, order: 2, step: 1, printed: {x: 0.5000}}
  - {id: symplectic, case: spring, quantity: state, time: 1, method: symplectic_euler, implicit: y, step: 0.5, printed: {x: 0.3125, y: -0.8750}}
  - {id: iterate, case: logistic, quantity: state, time: 1, printed: {x: 0.525}}
  - {id: ends, case: decay, quantity: end_values, time: 1, method: euler, steps: [0.5, 0.25], variable: x, printed: [0.2500, 0.3164]}
  - {id: orders, case: decay, quantity: convergence_orders, time: 1, method: euler, steps: [0.5, 0.25, 0.125], variable: x, printed: [1.29]}
  - {id: hopf, case: focus, quantity: hopf, vary: mu, between: [0.5, 1.5], near: {x: 0, y: 0}, printed: 1.0000}
  - {id: l1, case: focus, quantity: first_lyapunov, vary: mu, between: [0.5, 1.5], printed: -2.000}
  - {id: fold, case: parabola, quantity: fold, vary: a, between: [0, 3], printed: 1.0000}
  - {id: exchange, case: logistic, quantity: transcritical, vary: r, between: [0.5, 2.5], printed: 1.0000}
  - {id: flip, case: logistic, quantity: flip, vary: r, between: [2, 3.4], printed: 3.0000}
  - {id: torus, case: delayed, quantity: neimark_sacker, vary: r, between: [1.5, 2.2], printed: 2.0000}
  - {id: period, case: cycle, quantity: cycle_period, printed: 6.28319}
  - {id: multiplier, case: cycle, quantity: floquet_multiplier, printed: 0.04321}
  - {id: exponent, case: logistic, quantity: lyapunov_exponents, printed: [-0.693]}
  - {id: fate, case: decay, quantity: behaviour, time: 50, printed: converges}
  - {id: stepped, case: parabola, quantity: behaviour, time: 50, method: euler, step: 0.1, logarithms: true, printed: converges}
  - {id: moments, quantity: second_moments, ensemble: noise, printed: bounded}
  - {id: vague, quantity: unstated, printed: about 3, note: No parameters are given., expect: not_checkable}
  # The only equilibrium is the origin.
  - {id: absent, case: decay, quantity: equilibrium, interior: true, printed: {x: 0.5}, expect: discrepant, correct: none}

  # Each of these is wrong as it stands, and right under its cause.
  - {id: other_value, case: parabola, quantity: equilibrium, printed: {x: 2.000}, expect: discrepant, correct: {x: 1.000}, cause: {parameters: {a: 5}}}
  - {id: other_start, case: decay, quantity: state, time: 1, printed: {x: 0.7358}, expect: discrepant, cause: {initial: {x: 2}}}
  - {id: other_case, case: focus, quantity: value, of: trace, printed: 0.50, expect: discrepant, cause: {says: another case, case: cycle}}
  - {id: other_root, case: parabola, quantity: value, of: trace, interior: true, printed: 2.00, expect: discrepant, cause: {says: the other root, near: {x: -1}, interior: false}}
  - {id: other_point, case: parabola, quantity: value, of: x, printed: 1.80, expect: discrepant, cause: {says: twice the start, point: initial, of: 2*x}}
  - {id: other_scheme, case: decay, quantity: state, time: 2, printed: {x: 0.5000}, expect: discrepant, cause: {says: one short series, time: 1, method: transform, order: 2, step: 1}}
  - id: other_column
    case: spring
    quantity: end_values
    time: 1
    method: symplectic_euler
    implicit: x
    steps: [0.25]
    variable: y
    printed: [0.3125]
    expect: discrepant
    cause: {says: another table, implicit: y, steps: [0.5], variable: x}

  # These are right, so their causes are only read.
  - {id: other_range, case: logistic, quantity: flip, vary: r, between: [2, 3.2], printed: 3.0000, cause: {says: a wider range, vary: r, between: [2, 3.4]}}
  - {id: other_ensemble, quantity: second_moments, ensemble: noise, printed: bounded, cause: {says: the ensemble, ensemble: noise}}
  - id: other_orbits
    case: parabola
    quantity: behaviour
    time: 50
    printed: converges
    cause: {says: other starts, starts: [0.5, 2], samples: 3, seed: 2, logarithms: true}
findings:
  - {says: The focus is no centre., claims: [pair, type]}
index:
  (1): [point, fold]
  Theorem 2: a definition
