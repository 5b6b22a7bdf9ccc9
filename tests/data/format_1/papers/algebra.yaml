# In the scaled Lotka-Volterra model u' = u(1 - v) and v' = alpha v(u - 1).
models:
  parabola: {equations: {x: a - 1 - x^2}}
cases:
  unit: {model: lotka_volterra_scaled, parameters: {alpha: 1}, initial: {u: 2, v: 1}}
contexts:
  plain: {model: lotka_volterra_scaled}
  rest:
    context: plain
    symbols: [k]
    signed: [z]
    let: {total: u + v}
    at: {u: 1}
    solve: {v: growth(u)}
    given: [alpha > 1]
    region: {alpha: [1, 5]}
  parabola: {model: parabola}
claims:
  - {id: corner, quantity: formula, context: rest, of: J21, printed: α}
  - {id: matrix, quantity: formula, context: rest, of: jacobian, printed: [[0, -1], [alpha, 0]]}
  - {id: named, quantity: formula, context: rest, of: {sum: total, polynomial: characteristic(z)}, printed: {sum: 2, polynomial: z^2 + alpha}}
  - {id: tableau, quantity: formula, context: plain, of: butcher, printed: {a21: 1/5, c2: 1/5, b1: 35/384, bhat1: 5179/57600}}
  - {id: conserved, quantity: formula, context: plain, of: rate(first_integral), printed: 0}
  - {id: powers, quantity: formula, context: plain, each: {n: [1, 2, 3]}, of: "diff(u^n, u)", printed: n*u^(n - 1)}
  - id: inline
    quantity: formula
    model: lotka_volterra_scaled
    symbols: [k]
    signed: [z]
    let: {scaled: k*z*det}
    at: {u: 1}
    solve: {v: growth(u)}
    given: [k > 1]
    region: {k: [1, 2]}
    of: scaled
    printed: alpha*k*z
  - {id: slip, quantity: formula, context: rest, of: det, printed: 2*alpha, expect: discrepant, correct: alpha, cause: {replace: {2*alpha: alpha}}}
  - {id: proved, quantity: statement, context: rest, printed: det > 1 and trace == 0, says: It turns., correct: "holds: proved"}
  - {id: holds, quantity: statement, context: rest, printed: alpha > 2 implies det > 2, seed: 3, correct: holds}
  - {id: fails, quantity: statement, context: rest, printed: det > 2, expect: discrepant, correct: fails, cause: {given: [alpha > 2]}}
  - {id: refuted, quantity: statement, context: rest, printed: det < 0, expect: discrepant, correct: "fails: counterexample"}
  - {id: example, quantity: statement, context: rest, printed: det > 2, somewhere: true, correct: "holds: proved"}
  - {id: at_rest, quantity: statement, case: unit, near: {u: 1, v: 1}, interior: true, printed: det > 0}
  - {id: at_start, quantity: statement, case: unit, point: initial, printed: rhs(v) > 0}
  - id: searched
    quantity: behaviour
    context: parabola
    given: [a > 2]
    region: {a: [2, 3]}
    time: 50
    starts: [0.5, 2]
    samples: 3
    seed: 1
    printed: converges
  - {id: not_everywhere, quantity: statement, context: plain, printed: u > v, expect: discrepant, cause: {says: only somewhere, somewhere: true}}
  - {id: other_context, quantity: formula, context: plain, of: det, printed: alpha, expect: discrepant, cause: {says: at rest, context: rest}}
  - id: other_algebra
    quantity: formula
    context: plain
    of: det
    printed: alpha
    expect: discrepant
    cause:
      says: at rest
      model: lotka_volterra_scaled
      symbols: [k]
      signed: [z]
      let: {one: 1}
      at: {u: one}
      solve: {v: growth(u)}
      region: {alpha: [1, 2]}
  - {id: other_index, quantity: formula, context: plain, each: {n: [1, 2]}, of: u^n, printed: u, expect: discrepant, cause: {says: only the first, each: {n: [1]}}}
