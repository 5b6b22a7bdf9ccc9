format: 1
title: The dynamics of a modified Holling-Tanner prey-predator model with wind effect
citation:
  authors: ["Jawad, Shireen", "Sultan, Dina", "Winter, Matthias"]
note: >-
  The extracted text of equation (3) has + 1 where every later formula has + l, the additional food.
  The model here has + l. The text that we had gives no year or journal.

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
      close-up shows that the printed point is not the equilibrium.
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

findings:
  - says: >-
      The persistence theorem is false as stated: under its conditions the prey can die out. It holds
      when the coexistence equilibrium exists.
    claims: [theorem_5_1]
  - says: >-
      In the model, wind lowers the predator's attack rate. The paper explains its results by the
      opposite. The equilibrium that it prints for strong wind also belongs to another value of l.
    claims: [search_efficiency, windy_point]

claims:
  - id: predator_equation
    where: section 2, (3)
    quantity: formula
    context: plane
    of: rhs(n2)
    printed: s*n2*(1 - n2/(1 + w + beta*n1 + 1)) - gamma*n2
    expect: discrepant
    cause: {replace: {n1 + 1: n1 + l}}
    note: Text extraction could be the cause.
  - id: search_efficiency
    where: section 2, assumption 2, and section 6
    quantity: statement
    context: plane
    let: {attack_rate: "-diff(growth(n1), n2)"}
    says: The predator's search efficiency rises with the wind.
    printed: diff(attack_rate, w) > 0
    expect: discrepant
    correct: fails
    cause: {says: equation (3) divides the attack rate by 1 + w, replace: {"> 0": "< 0"}}

  - id: lemma_3_1
    where: Lemma 3.1
    quantity: statement
    context: plane
    says: The positive quadrant is invariant.
    printed: at(rhs(n1), n1, 0) == 0 and at(rhs(n2), n2, 0) == 0
    expect: reproduced
    note: Each axis is made of orbits, which no other orbit can cross.
  - id: theorem_3_2
    where: Theorem 3.2
    quantity: statement
    context: plane
    says: All solutions are uniformly bounded.
    printed: (n1 >= k implies rhs(n1) < 0) and (n1 <= k and n2 >= 1 + w + beta*k + l implies rhs(n2) < 0)
    expect: reproduced
    note: >-
      Every orbit enters this rectangle and stays. The paper's own bound, 2 r n1 + 2 s n2, is not a
      constant, so its proof does not give the result.
  - id: total_rate
    where: proof of Theorem 3.2
    quantity: formula
    context: plane
    of: rate(n1 + n2)
    printed: r*n1 - r*n1^2/k - beta*n1*n2/(1 + w) - e*q*n1 + s*n2*(1 - s*n2/room) - gamma*n2
    expect: discrepant
    cause: {replace: {beta*n1*n2: alpha*n1*n2, s*n2/room: n2/room}}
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
    cause: {replace: {beta*n1*n2: alpha*n1*n2, s*n2/room: n2/(2*room)}}
  - id: second_bound
    where: proof of Theorem 3.2
    quantity: statement
    context: plane
    let: *mu
    says: dH/dt + mu H is at most 2 r n1 + 2 s n2.
    printed: rate(n1 + n2) + mu*(n1 + n2) <= 2*r*n1 + 2*s*n2
    expect: reproduced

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
  - id: small_capacity
    where: section 4
    quantity: statement
    context: E3
    says: As k tends to 0 the eigenvalues of E3 become real.
    printed: discriminant == (J11 - J22)^2 - 4*n1*alpha*beta*(s - gamma)^2/(s*(1 + w)) and n1 < k
    expect: reproduced
    note: The discriminant is a square, less a term that vanishes with k.
  - id: large_capacity
    where: section 4
    quantity: statement
    context: E3
    region: {k: [1e6, 1e8]}
    given: [k > 1e6]
    says: For large k the eigenvalues of E3 are complex.
    printed: discriminant < 0
    expect: discrepant
    correct: fails
    note: >-
      We take large to mean above a million. The discriminant tends to
      (s - gamma)^2 (1 - 4 alpha beta n1 / (s (1 + w))), which can be positive.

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
    quantity: statement
    context: plane
    given: [coexistence]
    let:
      divergence: diff(rhs(n1)/(n1*n2), n1) + diff(rhs(n2)/(n1*n2), n2)
      prey_invades: at(at(growth(n1), n1, 0), n2, (s - gamma)*(1 + w + l)/s) > 0
      predator_invades: at(growth(n2), n2, 0) > 0
    says: E3 is globally stable whenever it exists.
    printed: divergence < 0 and prey_invades and predator_invades
    expect: reproduced
    note: >-
      For positive starts. Orbits are bounded, Dulac's criterion excludes cycles, and the boundary
      repels, so Poincare-Bendixson leaves only E3. The paper's proof omits the last condition.
  - id: theorem_4_1_orbits
    where: Theorem 4.1
    quantity: behaviour
    context: plane
    given: [coexistence]
    time: 200
    samples: 60
    seed: 41
    says: Where E3 exists, every positive orbit converges.
    printed: converges
    expect: reproduced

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
  - id: theorem_5_1
    where: Theorem 5.1
    quantity: statement
    context: E1
    given: [s > gamma, r > e*q]
    says: If the boundary equilibria exist, the system is uniformly persistent.
    printed: growth(n1) > 0
    expect: discrepant
    correct: fails
    cause: {given: [coexistence]}
    note: >-
      Persistence needs the prey to grow at E1. At the counterexample E1 is stable, and nearby orbits
      lose their prey.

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
  (3): [predator_equation, search_efficiency]
  Lemma 3.1: [lemma_3_1]
  (4): equation (3) in vector notation
  Theorem 3.2: [theorem_3_2, total_rate, first_bound, second_bound]
  (5): [e1_predators, e1_exists]
  (6): [e2_prey, e2_exists]
  E3, unnumbered: [e3_prey, e3_predators, e3_exists]
  (7): [e0_jacobian, e0_eigenvalues, e0_stable]
  (8): [e1_jacobian, e1_eigenvalues, e1_stable]
  (9): [e2_jacobian, e2_eigenvalues, e2_stable]
  (10): [e3_jacobian, e3_trace, e3_determinant, e3_eigenvalues, small_capacity, large_capacity]
  Theorem 4.1: [theorem_4_1, theorem_4_1_orbits, dulac]
  Remark: [e3_stable]
  Theorem 5.1: [theorem_5_1, average_lyapunov, average_lyapunov_e0, average_lyapunov_e1, average_lyapunov_e2]
  (11): the parameter values
  Conclusion: [wind_and_e1, wind_and_e2, wind_raises_both, e3_needs_boundary, strong_wind]
