format: 1
title: The dynamics of a modified Holling-Tanner prey-predator model with wind effect
citation:
  authors: ["Jawad, Shireen", "Sultan, Dina", "Winter, Matthias"]
note: >-
  The extracted text of equation (3) has + 1 where every later formula has + l, the additional food.
  The model here has + l. Two references to system (1), in sections 2 and 4, are read as (3), and
  the points I0 and I1 of section 4 as E0. The text that we had gives no year or journal.

cases:
  calm:
    label: w = 0
    model: wind_harvesting
    parameters: &stated {r: 5, k: 20, alpha: 0.8, e: 0.03, q: 0.02, s: 4, beta: 0.3, l: 0.2, gamma: 0.001, w: 0}
    initial: {n1: 12, n2: 6}
    assumed: The starting point.
  windy:
    label: w = 5
    model: wind_harvesting
    parameters: {<<: *stated, w: 5}
    initial: {n1: 22, n2: 16}
    assumed: The starting point.

contexts:
  plane:
    model: wind_harvesting
    let:
      room: 1 + w + beta*n1 + l
      coexistence: 0 < alpha*(s - gamma)*(1 + w + l) < s*(r - e*q)*(1 + w)
  E0: {context: plane, at: {n1: 0, n2: 0}, signed: [z]}
  E1: {context: plane, at: {n1: 0}, solve: {n2: growth(n2)}, signed: [z]}
  E2: {context: plane, at: {n2: 0}, solve: {n1: growth(n1)}, signed: [z]}
  E3: {context: plane, solve: {n2: growth(n2), n1: growth(n1)}, signed: [z]}

items:
  figure_1:
    caption: Phase plane without wind, with the nullclines, the four equilibria and the printed point.
    assumed: The starting points and the horizon.
    panels:
      - show: portrait
        runs:
          - case: calm
            time: 12
            label: orbits
            starts: [{n1: 1, n2: 0.3}, {n1: 1, n2: 6}, {n1: 12, n2: 7}, {n1: 22, n2: 5}, {n1: 22, n2: 0.3}, {n1: 8, n2: 0.2}]
        nullclines: true
        equilibria: true
        printed: [calm_point]
  figure_2:
    caption: >-
      Phase plane for w = 5, with the nullclines, the four equilibria and the printed point. The
      close-up shows the gap between that point and the equilibrium for the stated l = 0.2.
    assumed: The starting points and the horizon.
    panels:
      - &windy
        show: portrait
        runs:
          - case: windy
            time: 12
            label: orbits
            starts: [{n1: 1, n2: 1}, {n1: 1, n2: 15}, {n1: 10, n2: 18}, {n1: 23, n2: 16}, {n1: 23, n2: 1}, {n1: 8, n2: 0.5}]
        nullclines: true
        equilibria: true
        printed: [windy_point]
      - {<<: *windy, title: close-up, window: {n1: [13, 15.6], n2: [9.5, 12]}}
  figure_bifurcation:
    ours: true
    caption: >-
      The coexistence equilibrium as the wind varies. It stays stable, with no bifurcation, and the
      largest Lyapunov exponent stays negative.
    panels:
      - {show: diagram, case: calm, vary: w, between: [0, 10], marks: [calm, windy]}
      - {show: exponent, case: calm, vary: w, between: [0, 10], time: 40}
    checks:
      a.bifurcations: [-0.5, 0.5]
      b.largest: [-3.1, -2.9]
  figure_parameter_plane:
    ours: true
    caption: >-
      What the model does over a range of wind w and harvesting effort e, at the paper's other values. Its
      condition for E3 ends on the true border. Between that and the border of Theorem 5.1's
      conditions, the prey dies out.
    panels:
      - show: parameter_plane
        case: calm
        context: plane
        over: {w: [0, 10], e: [0, 300]}
        populations: [prey, predator]
        conditions:
          border of the condition for E3: coexistence
          border of Theorem 5.1's conditions: s > gamma and r > e*q
        marks: [calm, windy]
    checks:
      a.curves.transcritical: [1.5, 2.5]
      a.curves.hopf: [-0.5, 0.5]
      a.condition.1.steady_coexistence: [0.995, 1]
      a.condition.2.prey_dies_out: [0.16, 0.172]

hypotheses:
  e1_exists:
    says: E1 exists.
    where: section 4, (5), and Theorem 5.1
    given: [s > gamma]
    contexts: [E1]
    claims: [repels_e0, repels_e2, theorem_5_1]
    but: [e1_exists]
  e2_exists:
    says: E2 exists.
    where: section 4, (6), and Theorem 5.1
    given: [r > e*q]
    contexts: [E2]
    claims: [repels_e0, repels_e1, theorem_5_1]
    but: [e2_exists]
  e3_exists:
    says: E3 exists.
    where: section 4, item 4, and Theorem 4.1
    given: [coexistence]
    contexts: [E3]
    claims: [small_capacity, large_capacity, theorem_4_1, theorem_4_1_orbits]
    but: [e3_exists, e3_needs_boundary, strong_wind]

errata:
  - id: persistence
    where: Theorem 5.1
    severity: conclusion
    title: Persistence needs the coexistence equilibrium to exist, not only the boundary equilibria.
    says: >-
      We read the hypothesis as the existence conditions (5) and (6), `s > gamma` and `r > e*q`, as the
      end of the proof does. They leave room for (8), under which E1 is stable and the prey can die out.
      The theorem and its proof hold under the paper's condition for E3, which both of its examples meet.
    printed: The system is uniformly persistent under the conditions of the boundary equilibria.
    correct: It is uniformly persistent if `0 < alpha*(s - gamma)*(1 + w + l) < s*(r - e*q)*(1 + w)`.
    claims: [theorem_5_1, repels_e1]
  - id: wind_and_attack
    where: section 2, assumption 2, and section 6
    severity: step
    title: The text says that wind raises the predator's search efficiency, while (3) divides predation by `1 + w`.
    says: >-
      Both populations do rise with the wind, but because predation weakens and the predator's carrying
      capacity grows. Only the ecological explanation changes, and no formula or number.
    printed: Wind makes the predator better at finding prey.
    correct: In (3), predation per predator and per prey, `alpha/(1 + w)`, falls as the wind rises.
    claims: [search_efficiency]
  - id: additional_food
    where: section 6
    severity: result
    title: The equilibrium printed for `w = 5` is that for `l = 1`, not for the stated `l = 0.2`.
    says: >-
      Our text of equation (3) also has `1` where the later formulas have `l`, though that may come
      from extraction. The point for `w = 0` fits `l = 0.2`. Stability, and the rise of both
      populations with the wind, hold for either value.
    printed: (14.02, 11.2)
    correct: (14.39, 10.51) for `l = 0.2`
    claims: [predator_equation]
    follows: [windy_point]
  - id: e3_denominator
    where: section 4, item 4
    severity: result
    title: The formula for the prey at E3 lacks a factor `k` in the second term of its denominator.
    says: The condition for E3 to exist does not change, and the points of section 6 do not use the formula.
    claims: [e3_prey]
  - id: e3_corner
    where: section 4, (10)
    severity: result
    title: The last entry of the Jacobian at E3 should be `-(s - gamma)`, not zero.
    says: >-
      The trace, determinant and eigenvalues change with it, and the eigenvalues need not be complex
      for large `k`. E3 is still stable whenever it exists.
    claims: [e3_jacobian]
    follows: [e3_trace, e3_determinant, e3_eigenvalues, large_capacity]
  - id: predation_letter
    where: proof of Theorem 3.2
    severity: step
    title: The predation term of `dH/dt` has `beta` in place of `alpha`.
    says: The term is dropped two steps later, so nothing depends on it.
    claims: [total_rate]
  - id: extra_growth_rate
    where: proof of Theorem 3.2
    severity: step
    title: The predator's crowding term in `dH/dt` has an extra factor `s`.
    says: We write `room` for `1 + w + beta*n1 + l`. The term is dropped two steps later, so nothing depends on it.
    claims: [total_rate_predator]
  - id: doubled_crowding
    where: proof of Theorem 3.2
    severity: step
    title: The first bound on `dH/dt + mu*H` doubles the predator's crowding term, which is negative.
    says: It also carries over the two slips in `dH/dt`. The next bound drops these terms, and holds.
    printed: "`2*r*n1 - r*n1^2/k - beta*n1*n2/(1 + w) + 2*s*n2*(1 - s*n2/(1 + w + beta*n1 + l))`"
    correct: "`2*r*n1 - r*n1^2/k - alpha*n1*n2/(1 + w) + s*n2*(2 - n2/(1 + w + beta*n1 + l))`"
    claims: [first_bound]
  - id: varying_bound
    where: proof of Theorem 3.2
    severity: step
    title: The bound `xi` is used as a constant, but depends on the populations.
    says: The theorem is true, and follows by bounding first the prey and then the predator.
    printed: "`H` is eventually at most `xi/mu`, with `xi = 2*r*n1 + 2*s*n2`."
    correct: In the limit, `n1` is at most `k` and `n2` is at most `1 + w + beta*k + l`.
    claims: [constant_bound]
  - id: e0_eigenvalue
    where: section 4, before (7)
    severity: step
    title: The second eigenvalue at E0 should be `s - gamma`, not `s - e*q`.
    says: The matrix before it and condition (7) after it are right.
    printed: "`s - e*q`"
    correct: "`s - gamma`"
    claims: [e0_eigenvalues]
  - id: e1_entry
    where: section 4, before (8)
    severity: step
    title: The lower left entry of the Jacobian at E1 has an extra divisor `1 + w + l`.
    says: The matrix is triangular, so its eigenvalues and condition (8) do not change.
    claims: [e1_jacobian]

claims:
  - id: predator_equation
    where: section 2, (3)
    quantity: formula
    context: plane
    of: rhs(n2)
    printed: s*n2*(1 - n2/(1 + w + beta*n1 + 1)) - gamma*n2
    expect: discrepant
    cause: {replace: {n1 + 1: n1 + l}}
    note: The digit could come from text extraction, but it also gives the printed point for w = 5.
  - id: wind_factor
    where: section 2, assumptions 1 and 2
    quantity: statement
    context: plane
    let: {phi: "-alpha/diff(growth(n1), n2)"}
    says: The wind factor phi is 1 without wind, and rises with the wind.
    printed: at(phi, w, 0) == 1 and diff(phi, w) > 0
    expect: reproduced
  - id: search_efficiency
    where: section 2, assumption 2, and section 6
    quantity: statement
    context: plane
    let: {attack_rate: "-diff(growth(n1), n2)"}
    says: Wind makes the predator better at finding prey.
    printed: diff(attack_rate, w) > 0
    expect: discrepant
    correct: fails
    cause:
      says: it would hold if the wind factor multiplied the attack rate, which equation (3) divides by it
      let: {attack_rate: alpha*(1 + w)}

  - id: lemma_3_1
    where: Lemma 3.1
    quantity: theorem
    context: plane
    says: The positive quadrant is invariant.
    printed: positive
    expect: reproduced
    note: The f of (4) is read as the whole right-hand side, though in (3) it is the rate per head.
  - id: theorem_3_2
    where: Theorem 3.2
    quantity: theorem
    context: plane
    says: All solutions are uniformly bounded.
    printed: bounded
    expect: reproduced
    note: The certificate is ours. The steps of the paper's proof are the next five claims.
  - id: total_rate
    where: proof of Theorem 3.2, prey terms of dH/dt
    quantity: formula
    context: plane
    of: rate(n1)
    printed: r*n1 - r*n1^2/k - beta*n1*n2/(1 + w) - e*q*n1
    expect: discrepant
    cause: {replace: {beta*n1*n2: alpha*n1*n2}}
  - id: total_rate_predator
    where: proof of Theorem 3.2, predator terms of dH/dt
    quantity: formula
    context: plane
    of: rate(n2)
    printed: s*n2*(1 - s*n2/room) - gamma*n2
    expect: discrepant
    cause: {replace: {s*n2/room: n2/room}}
  - id: first_bound
    where: proof of Theorem 3.2
    quantity: statement
    context: plane
    let: &mu {mu: "min(r + e*q, s + gamma)"}
    says: dH/dt + mu H is at most the first bound given.
    printed: >-
      rate(n1 + n2) + mu*(n1 + n2)
      <= 2*r*n1 - r*n1^2/k - beta*n1*n2/(1 + w) + 2*s*n2*(1 - s*n2/room)
    expect: discrepant
    correct: fails
    cause: {replace: {beta*n1*n2: alpha*n1*n2, s*n2/room: n2/(2*room)}, guess: true}
  - id: second_bound
    where: proof of Theorem 3.2
    quantity: statement
    context: plane
    let: *mu
    says: dH/dt + mu H is at most 2 r n1 + 2 s n2.
    printed: rate(n1 + n2) + mu*(n1 + n2) <= 2*r*n1 + 2*s*n2
    expect: reproduced
  - id: constant_bound
    where: proof of Theorem 3.2
    quantity: statement
    context: plane
    let: {xi: 2*r*n1 + 2*s*n2}
    says: The bound xi is a constant, as integrating the inequality for H takes it to be.
    printed: diff(xi, n1) == 0 and diff(xi, n2) == 0
    expect: discrepant
    correct: fails

  - id: four_equilibria
    where: section 4
    case: calm
    quantity: equilibrium_count
    printed: 4
    expect: reproduced
    note: Counted at the values (11), where all the conditions for existence hold.
  - id: e1_predators
    where: section 4, item 2
    quantity: formula
    context: E1
    of: n2
    printed: (s - gamma)*(1 + w + l)/s
    expect: reproduced
  - id: e1_exists
    where: section 4, (5)
    quantity: statement
    context: E1
    signed: [n2]
    says: E1 exists when s > gamma.
    printed: n2 > 0 iff s > gamma
    expect: reproduced
  - id: e2_prey
    where: section 4, item 3
    quantity: formula
    context: E2
    of: n1
    printed: k*(r - e*q)/r
    expect: reproduced
  - id: e2_exists
    where: section 4, (6)
    quantity: statement
    context: E2
    signed: [n1]
    says: E2 exists when r > eq.
    printed: n1 > 0 iff r > e*q
    expect: reproduced
  - id: e3_prey
    where: section 4, item 4
    quantity: formula
    context: E3
    of: n1
    printed: >-
      k*(s*(r - e*q)*(1 + w) - alpha*(s - gamma)*(1 + w + l))
      / (r*s*(1 + w) + alpha*beta*(s - gamma))
    expect: discrepant
    cause: {says: the denominator lacks a factor k, replace: {alpha*beta: alpha*beta*k}}
  - id: e3_predators
    where: section 4, item 4
    quantity: formula
    context: E3
    of: n2
    printed: (s - gamma)*(1 + w + beta*n1 + l)/s
    expect: reproduced
  - id: e3_exists
    where: section 4, item 4
    quantity: statement
    context: E3
    signed: [n1, n2]
    says: E3 exists when 0 < alpha (s - gamma)(1 + w + l) < s (r - eq)(1 + w).
    printed: n1 > 0 and n2 > 0 iff coexistence
    expect: reproduced

  - id: e0_jacobian
    where: section 4
    quantity: formula
    context: E0
    of: jacobian
    printed: [[r - e*q, 0], [0, s - gamma]]
    expect: reproduced
  - id: e0_eigenvalues
    where: section 4
    quantity: formula
    context: E0
    of: characteristic(z)
    printed: (z - (r - e*q))*(z - (s - e*q))
    expect: discrepant
    cause: {replace: {s - e*q: s - gamma}}
  - id: e0_stable
    where: section 4, (7)
    quantity: statement
    context: E0
    says: E0 is stable if and only if r < eq and s < gamma.
    printed: stable iff r < e*q and s < gamma
    expect: reproduced
    note: &linear Stable here means that every eigenvalue has a negative real part.
  - id: e1_jacobian
    where: section 4
    quantity: formula
    context: E1
    of: jacobian
    printed:
      - [r - e*q - alpha*n2/(1 + w), 0]
      - [beta*(s - gamma)^2/(s*(1 + w + l)), -(s - gamma)]
    expect: {2.1: discrepant}
    cause: {replace: {(s*(1 + w + l)): s}}
  - id: e1_eigenvalues
    where: section 4
    quantity: formula
    context: E1
    of: characteristic(z)
    printed: (z - (r - e*q - alpha*n2/(1 + w)))*(z + (s - gamma))
    expect: reproduced
  - id: e1_stable
    where: section 4, (8)
    quantity: statement
    context: E1
    says: E1 is stable if and only if r - eq < alpha n2 / (1 + w).
    printed: stable iff r - e*q < alpha*n2/(1 + w)
    expect: reproduced
    note: *linear
  - id: e2_jacobian
    where: section 4
    quantity: formula
    context: E2
    of: jacobian
    printed: [[-(r - e*q), -alpha*n1/(1 + w)], [0, s - gamma]]
    expect: reproduced
  - id: e2_eigenvalues
    where: section 4
    quantity: formula
    context: E2
    of: characteristic(z)
    printed: (z + (r - e*q))*(z - (s - gamma))
    expect: reproduced
  - id: e2_stable
    where: section 4, (9)
    quantity: statement
    context: E2
    says: E2 is stable if and only if s < gamma.
    printed: stable iff s < gamma
    expect: reproduced
    note: *linear
  - id: e3_jacobian
    where: section 4, (10)
    quantity: formula
    context: E3
    of: jacobian
    printed: [[-r*n1/k, -alpha*n1/(1 + w)], [beta*(s - gamma)^2/s, 0]]
    expect: {2.2: discrepant}
    correct: {2.2: -(s - gamma)}
    cause:
      says: the printed entry is the predator's growth rate per head, without the term n2 times its derivative
      of: [[J11, J12], [J21, growth(n2)]]
  - id: e3_trace
    where: section 4, after (10)
    quantity: formula
    context: E3
    of: trace
    printed: -r*n1/k
    expect: discrepant
    correct: -r*n1/k - (s - gamma)
    cause: {says: &zero_entry it follows from the zero entry of (10), of: J11}
  - id: e3_determinant
    where: section 4, after (10)
    quantity: formula
    context: E3
    of: det
    printed: alpha*beta*n1*(s - gamma)^2/(s*(1 + w))
    expect: discrepant
    correct: alpha*beta*n1*(s - gamma)^2/(s*(1 + w)) + r*n1*(s - gamma)/k
    cause: {says: *zero_entry, of: -J12*J21}
  - id: e3_eigenvalues
    where: section 4, after (10)
    quantity: formula
    context: E3
    of: {real_part: trace/2, radicand: discriminant}
    printed:
      real_part: -r*n1/(2*k)
      radicand: (r*n1/k)^2 - 4*alpha*beta*n1*(s - gamma)^2/(s*(1 + w))
    expect: discrepant
    correct:
      real_part: -r*n1/(2*k) - (s - gamma)/2
      radicand: (r*n1/k - (s - gamma))^2 - 4*alpha*beta*n1*(s - gamma)^2/(s*(1 + w))
    cause: {says: *zero_entry, of: {real_part: J11/2, radicand: J11^2 + 4*J12*J21}}
  - id: e3_stable
    where: section 4, and the Remark
    quantity: statement
    context: E3
    says: E3 is stable and hyperbolic whenever it exists, so it has no bifurcation.
    printed: stable
    expect: reproduced
  - id: real_or_complex
    where: section 4, after (10)
    quantity: statement
    context: E3
    somewhere: true
    says: The eigenvalues of E3 can be of this kind.
    printed: {real: discriminant > 0, complex: discriminant < 0}
    expect: reproduced
  - id: small_capacity
    where: section 4, after (10)
    quantity: statement
    context: plane
    # E3 with its prey as a share of k, which has a finite limit.
    symbols: [share]
    at: {n1: k*share}
    solve: {n2: growth(n2), share: growth(n1)}
    says: In the limit as k tends to 0, the eigenvalues of E3 are real.
    printed: at(solved(discriminant), k, 0) >= 0
    expect: reproduced
    note: >-
      Read as a limit. They are also real for all small k, unless the two limits coincide (claim
      small_capacity_exception).
  - id: small_capacity_exception
    ours: true
    where: section 4, after (10)
    quantity: statement
    context: plane
    at: {r: 7/2, e: 1, q: 1, s: 2, l: 4, gamma: 1, alpha: 1, beta: 1, w: 1}
    solve: {n2: growth(n2), n1: growth(n1)}
    says: For r = 3.5, s = 2, l = 4 and the other values 1, the eigenvalues of E3 are complex for every k.
    printed: discriminant < 0
    expect: reproduced
  - id: large_capacity
    where: section 4, after (10)
    quantity: statement
    context: plane
    # The limit of large k: the crowding term leaves the prey's equation and J11.
    solve: {n2: growth(n2), n1: growth(n1) + r*n1/k}
    let: {corner: J22}
    says: For large k the eigenvalues of E3 are complex.
    printed: (J11 + 2*r*n1/k - corner)^2 + 4*J12*J21 < 0
    expect: discrepant
    correct: fails
    cause: {says: *zero_entry, let: {corner: 0}}
    note: >-
      The discriminant tends to (s - gamma)^2 (1 - 4 alpha beta n1 / (s (1 + w))), which can be
      positive. It is negative for the paper's values (11).

  - id: dulac
    where: proof of Theorem 4.1
    quantity: formula
    context: plane
    let: {Hh1: rhs(n1)/(n1*n2), Hh2: rhs(n2)/(n1*n2)}
    of: {prey: Hh1, predator: Hh2, divergence: "diff(Hh1, n1) + diff(Hh2, n2)"}
    printed:
      prey: r/n2 - r*n1/(k*n2) - alpha/(1 + w) - e*q/n2
      predator: s/n1 - s*n2/(n1*room) - gamma/n1
      divergence: -r/(k*n2) - s/(n1*room)
    expect: reproduced
  - id: theorem_4_1
    where: Theorem 4.1
    quantity: theorem
    context: plane
    certificate: 1/(n1*n2)
    says: E3 is globally stable whenever it exists.
    printed: globally stable
    expect: reproduced
    note: Read for starts off the axes, where the proof's function H is defined.
  - id: theorem_4_1_orbits
    where: Theorem 4.1
    quantity: behaviour
    context: plane
    time: 200
    samples: 60
    seed: 41
    says: Where E3 exists, every positive orbit converges.
    printed: converges
    expect: reproduced
    note: Sampled orbits, as an illustration. The theorem itself is the claim theorem_4_1.

  - id: average_lyapunov
    where: proof of Theorem 5.1
    quantity: formula
    context: plane
    symbols: [a, b]
    of: rate(n1^a*n2^b)/(n1^a*n2^b)
    printed: b*(s - s*n2/room - gamma) + a*(r - r*n1/k - alpha*n2/(1 + w) - e*q)
    expect: reproduced
  - id: average_lyapunov_e0
    where: proof of Theorem 5.1
    quantity: formula
    context: E0
    symbols: [a, b]
    of: &phi a*growth(n1) + b*growth(n2)
    printed: b*(s - gamma) + a*(r - e*q)
    expect: reproduced
  - id: average_lyapunov_e1
    where: proof of Theorem 5.1
    quantity: formula
    context: E1
    symbols: [a, b]
    of: *phi
    printed: a*(r - e*q - alpha*n2/(1 + w))
    expect: reproduced
  - id: average_lyapunov_e2
    where: proof of Theorem 5.1
    quantity: formula
    context: E2
    symbols: [a, b]
    of: *phi
    printed: b*(s - gamma)
    expect: reproduced
  - id: repels_e0
    where: proof of Theorem 5.1
    quantity: statement
    context: E0
    symbols: [a, b]
    says: Where the boundary equilibria exist, phi is positive at E0 for all a and b.
    printed: a*growth(n1) + b*growth(n2) > 0
    expect: reproduced
  - id: repels_e1
    where: proof of Theorem 5.1
    quantity: statement
    context: E1
    symbols: [a, b]
    says: Where the boundary equilibria exist, phi is positive at E1 for all a and b.
    printed: a*growth(n1) + b*growth(n2) > 0
    expect: discrepant
    correct: fails
    cause: {given: [coexistence]}
  - id: repels_e2
    where: proof of Theorem 5.1
    quantity: statement
    context: E2
    symbols: [a, b]
    says: Where the boundary equilibria exist, phi is positive at E2 for all a and b.
    printed: a*growth(n1) + b*growth(n2) > 0
    expect: reproduced
  - id: theorem_5_1
    where: Theorem 5.1
    quantity: theorem
    context: plane
    says: If the boundary equilibria exist, the system is uniformly persistent.
    printed: persistent
    expect: discrepant
    correct: fails
    cause: {given: [coexistence]}
    note: The theorem's conditions are (5) and (6), as its proof says. Persistence also needs the prey to grow at E1.

  - id: calm_point
    where: section 6, w = 0
    item: figure_1
    case: calm
    quantity: equilibrium
    printed: {n1: 8.24, n2: 3.67}
    expect: {n1: approximate}
    correct: {n1: 8.24517287831}
  - id: calm_stable
    where: section 6, w = 0
    item: figure_1
    case: calm
    quantity: stability
    printed: stable
    expect: reproduced
  - id: calm_orbits
    where: section 6, Figure 1
    item: figure_1
    case: calm
    quantity: behaviour
    time: 30
    samples: 20
    starts: [0.2, 25]
    says: Orbits from different starts converge.
    printed: converges
    expect: reproduced
  - id: calm_e0
    where: section 6, E0 at w = 0
    item: figure_1
    case: calm
    quantity: stability
    near: {n1: 0, n2: 0}
    printed: unstable
    expect: reproduced
  - id: calm_e1
    where: section 6, E1 at w = 0
    item: figure_1
    case: calm
    quantity: stability
    near: {n1: 0, n2: 1.2}
    printed: unstable
    expect: reproduced
  - id: calm_e2
    where: section 6, E2 at w = 0
    item: figure_1
    case: calm
    quantity: stability
    near: {n1: 20, n2: 0}
    printed: unstable
    expect: reproduced
  - id: windy_point
    where: section 6, w = 5
    item: figure_2
    case: windy
    quantity: equilibrium
    printed: {n1: 14.02, n2: 11.2}
    expect: discrepant
    correct: {n1: 14.3899444808, n2: 10.5143540984}
    cause: {says: equation (3) has 1 in place of l, parameters: {l: 1}}
  - id: windy_orbits
    where: section 6, Figure 2
    item: figure_2
    case: windy
    quantity: behaviour
    time: 30
    samples: 20
    starts: [0.2, 25]
    says: Orbits from different starts converge.
    printed: converges
    expect: reproduced
  - id: wind_raises_both
    where: section 6
    item: figure_2
    quantity: statement
    context: E3
    says: Wind raises both populations at E3.
    printed: diff(solved(n1), w) > 0 and diff(solved(n2), w) > 0
    expect: reproduced

  - id: wind_and_e1
    where: section 7
    quantity: statement
    context: E1
    says: E1 depends on the wind.
    printed: diff(solved(n2), w) > 0
    expect: reproduced
  - id: wind_and_e2
    where: section 7
    quantity: statement
    context: E2
    says: E2 does not depend on the wind.
    printed: diff(solved(n1), w) == 0
    expect: reproduced
  - id: e3_needs_boundary
    where: section 7
    quantity: statement
    context: E3
    says: E3 exists only if E1 and E2 do.
    printed: s > gamma and r > e*q
    expect: reproduced
  - id: strong_wind
    where: section 7
    quantity: statement
    context: E3
    signed: [n1, n2]
    let: {margin: s*(r - e*q) - alpha*(s - gamma)}
    given: [s > gamma, margin > 0]
    says: >-
      If 0 < alpha (s - gamma) < s (r - eq), E3 exists in a strong enough wind, and in a weaker one the
      wider the margin.
    printed: n1 > 0 and n2 > 0 iff 1 + w > alpha*(s - gamma)*l/margin
    expect: reproduced

index:
  (1): the definition of an earlier model
  (2): the definition of an earlier model, which is in the gallery of the nixon paper
  (3): [predator_equation]
  Assumptions 1 and 2: [wind_factor, search_efficiency]
  Lemma 3.1: [lemma_3_1]
  (4): equation (3) in vector notation
  Theorem 3.2: [theorem_3_2, total_rate, total_rate_predator, first_bound, second_bound, constant_bound]
  Section 4: [four_equilibria]
  (5): [e1_predators, e1_exists]
  (6): [e2_prey, e2_exists]
  E3, unnumbered: [e3_prey, e3_predators, e3_exists]
  (7): [e0_jacobian, e0_eigenvalues, e0_stable]
  (8): [e1_jacobian, e1_eigenvalues, e1_stable]
  (9): [e2_jacobian, e2_eigenvalues, e2_stable]
  (10): [e3_jacobian, e3_trace, e3_determinant, e3_eigenvalues, real_or_complex, small_capacity, large_capacity]
  Theorem 4.1: [theorem_4_1, theorem_4_1_orbits, dulac]
  Remark: [e3_stable]
  Theorem 5.1: [theorem_5_1, average_lyapunov, average_lyapunov_e0, average_lyapunov_e1, average_lyapunov_e2, repels_e0, repels_e1, repels_e2]
  (11): the parameter values
  Section 6: [calm_point, calm_stable, calm_orbits, calm_e0, calm_e1, calm_e2, windy_point, windy_orbits, wind_raises_both]
  Conclusion: [wind_and_e1, wind_and_e2, wind_raises_both, e3_needs_boundary, strong_wind]
