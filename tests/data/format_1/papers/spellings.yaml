# What the checker reads although the schema for editors does not offer it.
Title: Other spellings
MODELS:
  # Here `t` is a parameter, and in `clock` a variable. In neither is it the time of a run.
  parabola: {Kind: ODE, Equations: {x: t - 1 - x**2}}
  clock: {equations: {x: 2*t, t: 1}}
  logistic: {KIND: Map, equations: {x: λ*x*(1 - x)}}
  names: {equations: {I: e - E*I}}
Cases:
  parabola: {Model: parabola, Parameters: {t: 2}, Initial: {x: 0.9}}
  clock: {model: clock, initial: {x: 0, t: 1}}
  logistic: {model: logistic, parameters: {lambda: 2.5}, initial: {x: 0.5}}
  names: {model: names, parameters: {e: 1, E: 4}, initial: {I: 1}}
  spring: {model: Linear, parameters: {a11: 0, a12: 1, a21: -1, a22: 0}, initial: {x: 1, y: 0}}
  damped: {model: linear, parameters: {a11: -1, a12: 1, a21: -1, a22: -1}, initial: {x: 1, y: 0}}
Claims:
  - {ID: Mixed, Case: parabola, Quantity: Equilibrium, Printed: {x: 1.000}, Expect: Reproduced}
  - {id: fixed_point, case: logistic, quantity: fixed_point, printed: {x: 0.600}}
  - {id: eigenvalue, case: logistic, quantity: eigenvalue, printed: −0.500}
  - {id: period_doubling, case: logistic, quantity: period_doubling, vary: λ, between: [2, 3.4], printed: 3.0000}
  - {id: saddle_node, case: parabola, quantity: saddle_node, vary: t, between: [0, 3], printed: 1.0000}
  - {id: hyphen, case: parabola, quantity: Saddle-Node, vary: t, between: [3, 0], printed: 1.0000}
  - {id: behavior, case: logistic, quantity: behavior, time: 200, printed: Converges}
  - {id: parameter_t, case: parabola, quantity: value, of: t*x, printed: 2.000}
  - {id: variable_t, case: clock, quantity: state, time: 2, printed: {x: 8.000, t: 3.000}}
  - {id: own_names, case: names, quantity: equilibrium, printed: {I: 0.250}}
  - {id: center, case: spring, quantity: stability, printed: Center}
  - {id: words, case: damped, quantity: stability, printed: [locally asymptotically stable, stable spiral, spiral sink, a stable spiral point]}
  - {id: explicit_euler, case: spring, quantity: state, time: 1, method: explicit_euler, step: 0.5, printed: {x: 0.750}}
  - {id: forward_euler, case: spring, quantity: state, time: 1, method: Forward Euler, step: 0.5, printed: {x: 0.750}}
  - {id: runge_kutta, case: spring, quantity: state, time: 1, method: Runge-Kutta, step: 1, printed: {x: 0.5417}}
  - {id: ode45, case: spring, quantity: state, time: 1, method: ode45, printed: {x: 0.5403}}
  - {id: rk45, case: spring, quantity: state, time: 1, method: RK45, printed: {x: 0.5403}}
  - {id: dopri5, case: spring, quantity: state, time: 1, method: dopri5, printed: {x: 0.5403}}
  - {id: vague, quantity: Unstated, printed: some, Note: Nothing is given., expect: Not Checkable}
