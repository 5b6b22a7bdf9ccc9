format: 1
title: Complex Effects in Dynamics of Prey-Predator Model with Holling Type II Functional Response
citation:
  authors: ["Vijaya Lakshmi, G. M.", "Vijaya, S.", "Gunasekaran, M."]
  year: 2014
note: >-
  The paper calls its figures surface diagrams over a rectangle, and does not say of what. We draw
  the two components of the map.

hypotheses:
  positive_parameters:
    says: All four parameters are positive.
    where: section II, after (2)
    given: [alpha > 0, beta > 0, gamma > 0, m > 0]
    models: [nicholson_bailey_holling]
  positive_start:
    says: Both populations start positive.
    where: section II, after (3)
    given: [x > 0, y > 0]
    claims: [bounded, positive]

models:
  # Only for the cause of Figure 3: the map plus a constant, which fixes (u, v) and keeps the Jacobian.
  shifted:
    kind: map
    let:
      u: alpha*ln(alpha/m)/(gamma*beta*alpha/m - 1)
      v: ln(alpha/m)/beta
    equations:
      x: u + alpha*x/(x + m)*exp(-beta*y) - alpha*u/(u + m)*exp(-beta*v)
      y: v + gamma*x/(x + m)*(1 - exp(-beta*y)) - gamma*u/(u + m)*(1 - exp(-beta*v))

cases:
  extinction:
    label: Figure 1
    model: nicholson_bailey_holling
    parameters: {alpha: 2, gamma: 1, beta: 0.5, m: 5}
    initial: {x: 4, y: 1}
    assumed: The starting point.
  prey_only:
    label: Figures 2 and 3
    model: nicholson_bailey_holling
    parameters: {alpha: 7, gamma: 4, beta: 0.5, m: 5}
    initial: {x: 4, y: 1.5}
    assumed: The starting point.
  unstable:
    label: Figure 4
    model: nicholson_bailey_holling
    parameters: {alpha: 35, gamma: 15, beta: 0.5, m: 5}
    initial: {x: 2, y: 3}
    assumed: The starting point.
  misplaced:
    label: The point whose eigenvalues Figure 3 prints
    model: shifted
    parameters: {alpha: 7, gamma: 4, beta: 0.5, m: 5}
    initial: {x: 1.3085, y: 0.6729}
    assumed: The point is our guess at how the printed values arose.

contexts:
  plane: {model: nicholson_bailey_holling, signed: [z], region: {y: [0.05, 3], beta: [0.1, 3]}}
  E0: {context: plane, at: {x: 0, y: 0}}
  E1: {context: plane, at: {y: 0}, solve: {x: growth(x) - 1}}
  # Every positive point is the interior fixed point for one alpha and gamma.
  E2:
    context: plane
    solve: {alpha: rhs(x) - x, gamma: rhs(y) - y}
    let: {P: alpha/(x + m), B1: trace, B2: det}
  # Any real 2 by 2 matrix, whose eigenvalues are p + sqrt(s) and p - sqrt(s).
  spectrum:
    model: linear
    signed: [a11, a12, a21, a22, p, s]
    solve: {a22: trace - 2*p, a21: characteristic(p) + s}
    let: {inside: (s >= 0 and abs(p) + sqrt(abs(s)) < 1) or (s < 0 and p^2 - s < 1)}

items:
  figure_1:
    caption: The map for alpha = 2, an orbit that dies out, and the eigenvalues at the origin.
    assumed: &assumed The surfaces drawn, the rectangle, the starting point and the number of iterations.
    panels:
      - &prey_1
        show: surface
        case: extinction
        of: rhs(x)
        label: next x
        over: {x: [0, 5], y: [0, 2]}
        runs: &orbit_1 [{case: extinction, time: 25, label: orbit}]
      - {<<: *prey_1, of: rhs(y), label: next y}
      - {show: portrait, runs: *orbit_1, equilibria: true}
      - {show: spectrum, printed: [figure_1_eigenvalues]}
  figure_2:
    caption: The map for alpha = 7, an orbit that loses its predators, and the eigenvalues at E1.
    assumed: *assumed
    panels:
      - &prey_2
        show: surface
        case: prey_only
        of: rhs(x)
        label: next x
        over: {x: [0, 5], y: [0, 2]}
        runs: &orbit_2 [{case: prey_only, time: 40, label: orbit}]
      - {<<: *prey_2, of: rhs(y), label: next y}
      - {show: portrait, runs: *orbit_2, equilibria: true}
      - {show: spectrum, printed: [figure_2_moduli]}
  figure_3:
    caption: >-
      The parameters of Figure 2, for which the paper prints an interior fixed point. There is none:
      the nullclines do not meet at positive y, and the orbit goes to E1.
    assumed: *assumed
    panels:
      - *prey_2
      - {<<: *prey_2, of: rhs(y), label: next y}
      - {show: portrait, runs: *orbit_2, equilibria: true, nullclines: true, window: {x: [-0.2, 8], y: [-0.06, 1.6]}}
      - {show: spectrum, printed: [figure_3_eigenvalues, figure_3_modulus]}
  figure_4:
    caption: >-
      The map for alpha = 35, an orbit that leaves the interior fixed point for large, irregular
      oscillations, and the eigenvalues at that point.
    assumed: *assumed
    panels:
      - &prey_4
        show: surface
        case: unstable
        of: rhs(x)
        label: next x
        over: {x: [0, 30], y: [0, 13]}
        runs: &orbit_4 [{case: unstable, time: 400, label: orbit}]
      - {<<: *prey_4, of: rhs(y), label: next y}
      - {show: portrait, runs: *orbit_4, equilibria: true}
      - {show: spectrum, printed: [figure_4_moduli]}
  figure_bifurcation:
    ours: true
    caption: >-
      Fixed points and attractors as alpha varies. With the gamma of Figure 4 the interior fixed point
      loses stability at a supercritical Neimark-Sacker point, and positive exponents show chaos at
      large alpha. With the gamma of Figures 2 and 3 it appears only at alpha = 10, beyond their alpha = 7.
    panels:
      - {show: diagram, title: γ = 15, case: unstable, vary: alpha, between: [5.5, 40], marks: [unstable]}
      - {show: exponent, title: γ = 15, case: unstable, vary: alpha, between: [5.5, 40], time: 5000}
      - {show: diagram, title: γ = 4, case: prey_only, near: {x: 2, y: 0}, vary: alpha, between: [5.5, 14], marks: [prey_only]}
      - {show: diagram, title: γ = 1, case: extinction, near: {x: 0, y: 0}, vary: alpha, between: [1, 8], marks: [extinction]}
    checks:
      a.neimark_sacker.1: [8.4776628541, 8.4776628542]
      a.first_lyapunov.1: [-0.028, -0.0279]
      b.largest: [0.02, 0.08]
      c.transcritical.1: [9.9999999, 10.0000001]
  figure_parameter_plane:
    ours: true
    caption: >-
      What the map does over a range of alpha and gamma, at the paper's beta = 0.5 and m = 5. Proposition 2's
      condition holds everywhere to the right of alpha = 5, but the predator dies out in only a part of that.
    panels:
      - show: parameter_plane
        case: unstable
        context: plane
        over: {alpha: [0.5, 40], gamma: [0.5, 20]}
        populations: [prey, predator]
        conditions: {border of Proposition 2's condition: m < alpha and m < (alpha*beta + 1)/beta}
        marks: [extinction, prey_only, unstable]
    checks:
      a.curves.neimark_sacker: [0.5, 1.5]
      a.share.steady_coexistence: [0.285, 0.305]
      a.condition.1.predator_dies_out: [0.15, 0.162]

errata:
  - id: proposition_2_condition
    where: Proposition 2
    severity: conclusion
    title: The fixed point without predators can be unstable under the conditions of Proposition 2.
    says: >-
      The printed second condition follows from the first. It keeps the printed second eigenvalue above
      -1, where stability needs that eigenvalue below 1. The statements on instability hold, and so does Figure 2.
    printed: E1 is stable if `m < alpha` and `m < (alpha*beta + 1)/beta`.
    correct: E1 is stable if `m < alpha` and `gamma*beta*(alpha - m)/alpha < 1`.
    claims: [proposition_2, e1_inequality]
  - id: figure_3_point
    where: Appendix, Figure 3
    severity: result
    title: The parameters of Figure 3 give no interior fixed point, stable or otherwise.
    says: >-
      One needs `gamma*beta*(alpha - m)/alpha > 1`, and here that is 4/7. The printed eigenvalues match
      those of the Jacobian at (1.3085, 0.6729), which is not a fixed point. A stable interior fixed
      point does exist for other parameters.
    printed: E2 is stable, with eigenvalues 0.4622 ± 0.2166i.
    correct: There is no E2. The stable fixed point is E1 = (2, 0), as in Figure 2.
    claims: [figure_3_eigenvalues, figure_3_stable]
  - id: existence_radicand
    where: section III, after (4)
    severity: step
    title: The condition for the interior fixed point to exist has `B2^2` under the root in place of `B2`.
    says: >-
      Section V prints the root correctly. With that root, and real eigenvalues, the condition does tell
      whether the solution of (4) is positive. Nothing else uses the misprinted form.
    printed: "`sqrt(B1^2 - 4*B2^2)`"
    correct: "`sqrt(B1^2 - 4*B2)`"
    claims: [e2_exists]
  - id: e1_entry
    where: proof of Proposition 2
    severity: result
    title: The last entry of the Jacobian at E1, which is its second eigenvalue, lacks a factor `gamma/alpha`.
    says: The moduli of Figure 2 are those of the correct matrix.
    claims: [e1_jacobian.2.2]
    follows: [e1_eigenvalues]
  - id: e2_first_column
    where: section V, (6)
    severity: result
    title: The entries `a11` and `a21` at the interior fixed point differ from those that (5) gives.
    says: >-
      The formulas above are `a21`. For `a11` the text has `beta*gamma*m*(P - 1)^2/(alpha*P*log(P)^2)`,
      and we find `m*P/alpha`. Dividing by `x^2` in place of `(x + m)^2` would give the printed `a21`
      exactly, and `a11` up to a factor `beta*gamma`. The stability conditions in `B1` and `B2` hold when
      these come from the correct entries.
    claims: [a21, a11]
  - id: e2_a12
    where: section V, (6)
    severity: result
    title: The entry `a12` at the interior fixed point lacks a factor `gamma` in one term of its denominator.
    says: The same term is printed correctly in `a22`.
    claims: [a12]
  - id: e2_a22
    where: section V, (6)
    severity: result
    title: The entry `a22` at the interior fixed point lacks a factor `1/P`.
    says: The general entry in (5) is correct.
    claims: [a22]
  - id: figure_4_values
    where: Appendix, Figure 4
    severity: result
    title: Both eigenvalues of Figure 4 have modulus 1.2163, in place of 9.7392 and 0.1384.
    says: They are the complex pair 0.5633 ± 1.0780i. The fixed point is unstable, as the paper concludes.
    printed: 9.7392 and 0.1384
    correct: 1.2163 and 1.2163
    claims: [figure_4_moduli]
  - id: figure_3_digit
    where: Appendix, Figure 3
    severity: step
    title: The modulus 0.5195 of Figure 3 is not that of the eigenvalues printed with it.
    says: >-
      Either value is below 1, so nothing follows from the difference. It may be 0.5105, misprinted or
      misread in extraction.
    printed: "0.5195"
    correct: 0.5104, for the pair as printed
    claims: [figure_3_modulus]
  - id: characteristic_term
    where: section IV, and (7)
    severity: step
    title: The characteristic equation lacks the factor `lambda` in its middle term.
    says: The Remark and the roots in section V have it right.
    printed: "`lambda^2 - Tr + Det`"
    correct: "`lambda^2 - Tr*lambda + Det`"
    claims: [characteristic]
  - id: conservative_value
    where: section IV
    severity: step
    title: A conservative map is said to have a determinant of modulus 0, in place of 1.
    says: The term is not used again.
    printed: "`abs(Det) = 0`"
    correct: "`abs(Det) = 1`"
    claims: [conservative]
  - id: jury_order
    where: section V
    severity: step
    title: Conditions (i) and (ii) of the Lemma exchange their labels in section V.
    says: The three conditions together are unchanged, and correct.
    printed: (i) is `B1 - B2 < 1`, and (ii) is `B1 + B2 > -1`.
    correct: (i) is `B1 + B2 > -1`, and (ii) is `B1 - B2 < 1`.
    claims: [jury_labels]
  - id: figure_1_letter
    where: section VI
    severity: step
    title: The text on Figure 1 has `alpha < beta` where Proposition 1 has `alpha < m`.
    says: The eigenvalues and the stability given with the figure are correct.
    printed: "`alpha < beta`"
    correct: "`alpha < m`"
    claims: [figure_1_condition]
  - id: jacobian_sign
    where: section IV, (5)
    severity: extraction
    title: Our text of the Jacobian (5) has no minus sign in its upper right entry.
    says: The determinant, the matrix at E1 and `a12` all have the right sign, so the original probably has it too.
    claims: [jacobian.1.2]

claims:
  - id: bounded
    where: section II
    quantity: statement
    context: plane
    says: The Holling II response makes the dynamics bounded.
    printed: rhs(x) < alpha and rhs(y) < gamma
    expect: reproduced
    note: The inequalities stand in for the claim. For a map they put every orbit in one box after a step.
  - id: positive
    where: section II
    quantity: statement
    context: plane
    says: A positive start stays positive.
    printed: rhs(x) > 0 and rhs(y) > 0
    expect: reproduced
  - id: e0
    where: section III, (i)
    quantity: formula
    context: E0
    of: {x: rhs(x), y: rhs(y)}
    printed: {x: 0, y: 0}
    expect: reproduced
  - id: e1
    where: section III, (ii)
    quantity: formula
    context: E1
    of: {x: x, y: rhs(y)}
    printed: {x: alpha - m, y: 0}
    expect: reproduced
  - id: e2
    where: section III, (4)
    quantity: formula
    context: E2
    of: {x: x, y: y}
    printed: {x: alpha*ln(P)/(gamma*beta*(P - 1)), y: ln(P)/beta}
    expect: reproduced
    note: P holds x, so these are equations for the point and not its value.
  - id: e2_exists
    where: section III, after (4)
    quantity: statement
    context: E2
    signed: [y]
    given: [y != 0, discriminant >= 0]
    region: {y: [-3, 3]}
    says: The interior fixed point exists if and only if B1 ± sqrt(B1^2 - 4 B2^2) < 2.
    printed: y > 0 iff B1 + sqrt(B1^2 - 4*B2^2) < 2 and B1 - sqrt(B1^2 - 4*B2^2) < 2
    expect: discrepant
    correct: fails
    cause: {says: section V has the radicand right, replace: {B2^2: B2}}
    note: We read "exists" as "the solution of (4) is positive", and keep to real eigenvalues.
  - id: e2_threshold
    ours: true
    where: section III, after (4)
    quantity: statement
    context: E2
    says: An interior fixed point needs gamma beta (alpha - m) / alpha > 1.
    printed: gamma*beta*(alpha - m)/alpha > 1
    expect: reproduced

  - id: jacobian
    where: section IV, (5)
    quantity: formula
    context: plane
    of: jacobian
    printed:
      - [alpha*m*exp(-beta*y)/(x + m)^2, alpha*beta*x*exp(-beta*y)/(x + m)]
      - [gamma*m*(1 - exp(-beta*y))/(x + m)^2, gamma*beta*x*exp(-beta*y)/(x + m)]
    expect: {1.2: discrepant}
    cause: {replace: {alpha*beta*x: -alpha*beta*x}}
    note: The determinant, the matrix at E1 and a12 all have the right sign, so the minus was probably lost in extraction.
  - id: characteristic
    where: section IV, and (7)
    quantity: formula
    context: plane
    of: (z - J11)*(z - J22) - J12*J21
    printed: z^2 - trace + det
    expect: discrepant
    cause: {replace: {trace: trace*z}}
  - id: remark_polynomial
    where: section IV, Remark, with B1 and B2 of section V
    quantity: formula
    context: E2
    of: (z - J11)*(z - J22) - J12*J21
    printed: z^2 - B1*z + B2
    expect: reproduced
  - id: trace
    where: section IV
    quantity: formula
    context: plane
    of: trace
    printed: alpha*m*exp(-beta*y)/(x + m)^2 + gamma*beta*x*exp(-beta*y)/(x + m)
    expect: reproduced
  - id: determinant
    where: section IV
    quantity: formula
    context: plane
    of: det
    printed: alpha*beta*gamma*m*x/(x + m)^3*exp(-beta*y)
    expect: reproduced
  - id: conservative
    where: section IV
    quantity: statement
    context: plane
    solve: {gamma: det - 1}
    says: The map is conservative if and only if the modulus of its determinant is 0.
    printed: abs(det) == 0
    expect: discrepant
    correct: fails
    cause: {replace: {== 0: == 1}}
    note: We take "conservative" in its usual sense, that area is preserved.

  - id: e0_jacobian
    where: proof of Proposition 1
    quantity: formula
    context: E0
    of: jacobian
    printed: [[alpha/m, 0], [0, 0]]
    expect: reproduced
  - id: e0_eigenvalues
    where: proof of Proposition 1
    quantity: formula
    context: E0
    of: characteristic(z)
    printed: (z - alpha/m)*z
    expect: reproduced
  - id: proposition_1
    where: Proposition 1
    quantity: statement
    context: E0
    says: E0 is stable if alpha < m, and unstable otherwise.
    printed: (alpha < m implies stable) and (alpha >= m implies unstable)
    readings:
      - says: at alpha = m, where an eigenvalue is 1, "unstable" means only that the Remark's test is not met
        replace: {(alpha >= m implies unstable): (alpha > m implies unstable) and (alpha == m implies not stable)}
    expect: reproduced
    note: At alpha = m positive orbits still tend to E0, and those with small negative x leave it.
  - id: e1_jacobian
    where: proof of Proposition 2
    quantity: formula
    context: E1
    of: jacobian
    printed: [[m/alpha, -beta*(alpha - m)], [0, beta*(alpha - m)]]
    expect: {2.2: discrepant}
    correct: {2.2: gamma*beta*(alpha - m)/alpha}
    cause: {says: the printed entry has alpha in the place of gamma, of: [[J11, J12], [J21, "at(J22, gamma, alpha)"]]}
  - id: e1_eigenvalues
    where: proof of Proposition 2
    quantity: formula
    context: E1
    of: characteristic(z)
    printed: (z - m/alpha)*(z - beta*(alpha - m))
    expect: discrepant
    correct: (z - m/alpha)*(z - gamma*beta*(alpha - m)/alpha)
    cause: {says: the matrix has alpha in the place of gamma, of: "at(characteristic(z), gamma, alpha)"}
    note: The 0.5714 of Figure 2 agrees with the correct eigenvalue. The printed one would be 1.
  - id: e1_inequality
    where: proof of Proposition 2
    quantity: statement
    context: E1
    says: The printed eigenvalues are inside the unit circle if m < alpha and m < (alpha beta + 1)/beta.
    printed: m < alpha and m < (alpha*beta + 1)/beta implies m/alpha < 1 and abs(beta*(alpha - m)) < 1
    expect: discrepant
    correct: fails
    cause:
      says: the printed bound keeps the second eigenvalue above -1, and not below 1
      replace: {m < (alpha*beta + 1)/beta: m > (alpha*beta - 1)/beta}
  - id: proposition_2
    where: Proposition 2
    quantity: statement
    context: E1
    says: E1 is stable if m < alpha and m < (alpha beta + 1)/beta.
    printed: m < alpha and m < (alpha*beta + 1)/beta implies stable
    expect: discrepant
    correct: fails
    cause: {replace: {m < (alpha*beta + 1)/beta: gamma*beta*(alpha - m)/alpha < 1}}
  - id: proposition_2_otherwise
    where: Proposition 2
    quantity: statement
    context: E1
    signed: [x]
    says: E1 is unstable where the two conditions of Proposition 2 do not both hold.
    printed: not (m < alpha and m < (alpha*beta + 1)/beta) implies unstable
    readings:
      - says: at alpha = m, where an eigenvalue is 1, "unstable" means only that the Remark's test is not met
        replace: {implies unstable: implies (unstable or (alpha == m and not stable))}
    expect: reproduced
    note: E1 is then negative, or is E0.
  - id: proposition_2_unstable
    where: proof of Proposition 2
    quantity: statement
    context: E1
    signed: [x]
    says: E1 is unstable if m > alpha and m > (alpha beta + 1)/beta.
    printed: m > alpha and m > (alpha*beta + 1)/beta implies unstable
    expect: reproduced
    note: E1 is then negative.
  - id: jury
    where: section IV, Lemma
    quantity: statement
    context: spectrum
    says: Both eigenvalues are inside the unit circle if and only if Jury's three conditions hold.
    printed: inside iff 1 + trace + det > 0 and 1 - trace + det > 0 and abs(det) < 1
    expect: reproduced

  - id: a11
    where: section V, (6)
    quantity: formula
    context: E2
    of: J11
    printed: beta*gamma*m*(P - 1)^2/(alpha*P*log(P)^2)
    expect: discrepant
    correct: m*P/alpha
    cause:
      says: x stands in the place of x + m, and a factor beta gamma is missing
      of: J11*(x + m)^2/x^2/(beta*gamma)
      guess: true
  - id: a12
    where: section V, (6)
    quantity: formula
    context: E2
    of: J12
    printed: -alpha^2*beta*log(P)/(P*(alpha*log(P) + m*beta*(P - 1)))
    expect: discrepant
    cause: {replace: {m*beta: m*beta*gamma}}
  - id: a21
    where: section V, (6)
    quantity: formula
    context: E2
    of: J21
    printed: beta^2*gamma^3*m*(P - 1)^3/(alpha^2*P*log(P)^2)
    expect: discrepant
    correct: gamma*m*P*(P - 1)/alpha^2
    cause: {says: x stands in the place of x + m, of: J21*(x + m)^2/x^2}
  - id: a22
    where: section V, (6)
    quantity: formula
    context: E2
    of: J22
    printed: alpha*beta*gamma*log(P)/(alpha*log(P) + m*beta*gamma*(P - 1))
    expect: discrepant
    cause: {replace: {gamma*log(P)/: gamma*log(P)/P/}}
  - id: jury_labels
    where: section V
    quantity: statement
    context: spectrum
    says: Jury's condition (i) is B1 - B2 < 1, and (ii) is B1 + B2 > -1.
    let: {first: 1 + trace + det > 0, second: 1 - trace + det > 0}
    printed: (first iff trace - det < 1) and (second iff trace + det > -1)
    expect: discrepant
    correct: fails
    cause:
      says: the labels (i) and (ii) are exchanged, which does not change the three conditions together
      let: {first: 1 - trace + det > 0, second: 1 + trace + det > 0}
  - id: e2_jury
    where: section V
    quantity: statement
    context: E2
    says: E2 is stable if B1 - B2 < 1, B1 + B2 > -1 and |B2| < 1.
    printed: B1 - B2 < 1 and B1 + B2 > -1 and abs(B2) < 1 implies stable
    expect: reproduced
  - id: roots
    where: section V
    quantity: formula
    context: E2
    of: characteristic(z)
    printed: (z - (B1 + sqrt(B1^2 - 4*B2))/2)*(z - (B1 - sqrt(B1^2 - 4*B2))/2)
    expect: reproduced
  - id: real_roots_stable
    where: section V
    quantity: statement
    context: E2
    given: [discriminant >= 0]
    says: E2 is stable if B1 ± sqrt(B1^2 - 4 B2) < 2.
    printed: B1 + sqrt(B1^2 - 4*B2) < 2 and B1 - sqrt(B1^2 - 4*B2) < 2 implies stable
    expect: reproduced
    note: >-
      The inequalities have a meaning only for real roots, so we test those. For the complex pair of
      Figure 3 the paper uses the modulus, which is the right test.
  - id: e2_can_be_stable
    where: Abstract
    quantity: statement
    context: E2
    somewhere: true
    says: For some parameters there is a stable interior fixed point.
    printed: stable
    expect: reproduced

  - id: figure_1_eigenvalues
    where: Appendix, Figure 1
    item: figure_1
    case: extinction
    quantity: eigenvalues
    near: {x: 0, y: 0}
    printed: [0.4, 0]
    expect: reproduced
  - id: figure_1_stable
    where: Appendix, Figure 1
    item: figure_1
    case: extinction
    quantity: stability
    near: {x: 0, y: 0}
    printed: stable
    expect: reproduced
  - id: figure_1_orbit
    ours: true
    where: section VI, Figure 1
    item: figure_1
    case: extinction
    quantity: behaviour
    time: 25
    printed: converges
    expect: reproduced
  - id: figure_1_condition
    where: section VI, Figure 1
    case: extinction
    quantity: statement
    point: initial
    says: The stable origin of Figure 1 is a case of alpha < beta.
    printed: alpha < beta
    expect: discrepant
    correct: fails
    cause: {says: Proposition 1 has m, replace: {beta: m}}
  - id: figure_2_condition
    where: section VI, Figure 2
    case: prey_only
    quantity: statement
    point: initial
    says: Figure 2 is a case of m < alpha.
    printed: m < alpha
    expect: reproduced
  - id: figure_2_moduli
    where: Appendix, Figure 2
    item: figure_2
    case: prey_only
    quantity: moduli
    near: {x: 2, y: 0}
    printed: [0.7143, 0.5714]
    expect: reproduced
  - id: figure_2_stable
    where: Appendix, Figure 2
    item: figure_2
    case: prey_only
    quantity: stability
    near: {x: 2, y: 0}
    printed: stable
    expect: reproduced
  - id: figure_2_orbit
    ours: true
    where: section VI, Figure 2
    item: figure_2
    case: prey_only
    quantity: behaviour
    time: 40
    printed: converges
    expect: reproduced
  - id: figure_3_eigenvalues
    where: Appendix, Figure 3
    item: figure_3
    case: prey_only
    quantity: eigenvalues
    interior: true
    printed: 0.4622 ± 0.2166i
    expect: discrepant
    correct: none
    cause: &misplaced
      says: >-
        the Jacobian is taken at (1.3085, 0.6729), which is no fixed point, but is what (4) gives with
        P = alpha/m and without the brackets of P - 1
      case: misplaced
      guess: true
    note: &absent >-
      An interior fixed point needs gamma beta (alpha - m) / alpha > 1, and here that is 4/7. Figure 2
      has the same parameters.
  - id: figure_3_modulus
    where: Appendix, Figure 3
    item: figure_3
    case: prey_only
    quantity: moduli
    interior: true
    printed: 0.5195
    expect: discrepant
    correct: none
    cause:
      says: it is taken at the same point as the printed pair, and one digit is mistyped
      case: misplaced
      replace: {"0.5195": "0.5105"}
      guess: true
    note: It is not the modulus of the printed pair either, which is 0.5104.
  - id: figure_3_stable
    where: Appendix, Figure 3
    item: figure_3
    case: prey_only
    quantity: stability
    interior: true
    printed: stable
    expect: discrepant
    correct: none
    cause: *misplaced
    note: *absent
  - id: figure_4_moduli
    where: Appendix, Figure 4
    item: figure_4
    case: unstable
    quantity: moduli
    interior: true
    printed: [9.7392, 0.1384]
    expect: discrepant
    correct: [1.21634579844, 1.21634579844]
    note: The eigenvalues are a complex pair, so their moduli are equal.
  - id: figure_4_unstable
    where: Appendix, Figure 4
    item: figure_4
    case: unstable
    quantity: stability
    interior: true
    printed: unstable
    expect: reproduced
  - id: complicated_dynamics
    where: section VII
    quantity: unstated
    printed: The system shows a great variety of complicated behaviour.
    note: >-
      The paper names no such behaviour and no parameters for it. Our bifurcation figure does find
      invariant circles, cycles and chaos.
    expect: not_checkable

index:
  Abstract: [e2_can_be_stable]
  (1): the definition of the classical model, which is in the gallery of the nixon paper
  (2): [bounded]
  (3): [positive]
  (4): [e0, e1, e2, e2_exists, e2_threshold]
  (5): [jacobian, characteristic, trace, determinant, conservative]
  Dissipative maps: a definition
  Remark: [remark_polynomial]
  Proposition 1: [proposition_1, e0_jacobian, e0_eigenvalues]
  Proposition 2:
    [proposition_2, proposition_2_otherwise, proposition_2_unstable, e1_jacobian, e1_eigenvalues, e1_inequality]
  Lemma: [jury]
  (6): [a11, a12, a21, a22]
  (7): [characteristic, jury_labels, e2_jury, roots, real_roots_stable]
  Section VI: [figure_1_condition, figure_2_condition]
  Conclusion: [complicated_dynamics]
