# Every kind of panel and table, with every key that it takes.
models:
  decay: {equations: {x: -k*x}, noise: {x: s}}
cases:
  decay: {model: decay, parameters: {k: 1, s: 0.1}, initial: {x: 1}}
  orbit: {model: lotka_volterra_scaled, parameters: {alpha: 1}, initial: {u: 2, v: 1}}
  map: {model: nicholson_bailey_holling, parameters: {alpha: 35, gamma: 15, beta: 0.5, m: 5}, initial: {x: 2, y: 3}}
  noisy: {model: holling_iv_langevin, parameters: &noisy {r: 1.5, k: 1.5, a: 0.1, b: 1.1, c: 0.5, d: 0.15, f: 0.4, epsilon1: 1e-5, epsilon2: 1e-5}, initial: {X: 0, Y: 0}}
  closure: {model: holling_iv_moments, parameters: *noisy, initial: {mean_X: 0, mean_Y: 0, mean_XX: 0, mean_XY: 0, mean_YY: 0}}
contexts:
  plain: {model: lotka_volterra_scaled}
ensembles:
  noise: {case: decay, time: 1, step: 0.01, seed: 1}
  # An ensemble takes every key of a scheme, though these last three do nothing.
  spelt_out: {case: noisy, time: 1, method: euler_maruyama, step: 0.01, seed: 2, implicit: X, order: 2, logarithms: false}
items:
  figure_1:
    caption: Runs.
    assumed: The horizon.
    columns: 2
    panels:
      - show: series
        title: every method
        log: true
        exact: true
        window: {x: [0.1, 1]}
        runs:
          - {case: decay, time: 1, label: adaptive}
          - {case: decay, time: 1, method: euler, step: 0.1}
          - {case: decay, time: 1, method: transform, order: 3, step: 0.1}
          - {case: decay, time: 1, method: euler_maruyama, step: 0.1, seed: 1}
          - {case: decay, time: 1, method: milstein, step: 0.1, seed: 1}
      - show: portrait
        title: orbits
        nullclines: true
        equilibria: true
        eigenvectors: true
        exact: true
        log: false
        printed: [point]
        window: {u: [0, 3], v: [0, 3]}
        runs: &runs
          - {case: orbit, time: 5, logarithms: true, starts: [{u: 2, v: 1}, {u: 1.5}]}
          - {case: orbit, time: 5, method: symplectic_euler, implicit: v, step: 0.1}
      - {show: drift, title: drift, runs: *runs}
      - {show: work_precision, title: work, case: orbit, time: 5}
  figure_2_1:
    caption: Fields.
    panels:
      - &field {show: surface, title: field, context: plain, case: orbit, of: trace, label: trace, over: {u: [0, 2], v: [0, 2]}}
      - {<<: *field, runs: *runs}
      - {<<: *field, show: signs, marks: [orbit]}
      - {show: spectrum, title: spectrum, printed: [centre]}
      - {show: responses, title: responses, parameters: {m: 1, A: 1, k: 2, a: 0.1, b: 1, c: 1.5}}
  figure_sweeps:
    caption: Sweeps and noise.
    ours: true
    panels:
      - {show: diagram, title: diagram, case: map, vary: alpha, between: [6, 40], near: {x: 2, y: 3}, marks: [map], variable: y, window: {alpha: [6, 40]}}
      - {show: exponent, title: exponent, case: map, vary: alpha, between: [6, 40], time: 200}
      - {show: bands, title: bands, ensemble: noise}
      - {show: distribution, title: distribution, ensemble: noise}
      - {show: moments, title: moments, ensemble: spelt_out, runs: [{case: closure, time: 1}]}
      - {show: path_errors, title: strong, case: decay, time: 1, steps: [1/8, 1/16], seed: 5, error: strong}
      - {show: path_errors, case: decay, time: 1, steps: [1/8, 1/16], seed: 5, error: weak}
  table_1:
    caption: As printed.
    panels: [{show: printed_orders, printed: [ends, orders]}]
  table_2:
    caption: As computed.
    panels: [{show: orders, variable: x, steps: [0.5, 0.25, 0.125], runs: [{case: decay, time: 1, method: euler}]}]
  table_moments:
    caption: Second moments.
    panels: [{show: covariances, ensembles: [noise]}]
    checks: {worst_ratio: [1, 2]}
claims:
  - {id: point, item: figure_1, case: orbit, quantity: equilibrium, printed: {u: 1, v: 1}}
  - {id: centre, item: figure_2_1, case: orbit, quantity: eigenvalues, printed: [0 ± 1i]}
  - {id: ends, item: table_1, case: decay, quantity: end_values, time: 1, method: euler, steps: [0.5, 0.25, 0.125], variable: x, printed: [0.2500, 0.3164, 0.3436]}
  - {id: orders, item: table_1, case: decay, quantity: convergence_orders, time: 1, method: euler, steps: [0.5, 0.25, 0.125], variable: x, printed: [1.29]}
