format: 1
title: Deterministic and Stochastic Holling-Tanner Prey-Predator Models
citation:
  authors: ["Thapa, Bharat Bahadur", "Shrestha, Samir", "Gurung, Dil Bahadur"]
  year: 2021
note: >-
  The paper calls each of Figures 4 to 6 a limit cycle, also that of a stable node. We read that as
  a name for the phase portrait, and check what the text says of each. We did not see the figures.

cases:
  result_1:
    label: Result 1
    model: holling_tanner
    parameters: &result_1 {alpha: 0.3408, b: 0.3969, beta: 0.2}
    initial: &start_1 {x: 0.6, y: 0.4}
  result_2:
    label: Result 2
    model: holling_tanner
    parameters: &result_2 {alpha: 0.8, b: 0.1, beta: 0.2}
    initial: &start_2 {x: 0.8, y: 0.5}
  result_3:
    label: Result 3
    model: holling_tanner
    parameters: &result_3 {alpha: 0.8952, b: 0.1, beta: 0.2}
    initial: &start_3 {x: 0.3, y: 0.3}
  noisy_1:
    label: Result 1 with noise
    model: holling_tanner_noisy
    parameters: {<<: *result_1, sigma1: 0.01, sigma2: 0.01}
    initial: *start_1
  noisy_2:
    label: Result 2 with noise
    model: holling_tanner_noisy
    parameters: {<<: *result_2, sigma1: 0.01, sigma2: 0.01}
    initial: *start_2
  noisy_3:
    label: Result 3 with noise
    model: holling_tanner_noisy
    parameters: {<<: *result_3, sigma1: 0.01, sigma2: 0.01}
    initial: *start_3
  loud:
    label: Result 1 with strong noise
    model: holling_tanner_noisy
    parameters: {<<: *result_1, sigma1: 0.5, sigma2: 0.5}
    initial: *start_1
    assumed: >-
      Ours, for measuring orders. At the paper's noise of 0.01 the error of the drift hides that of
      the noise.
  dimensional:
    label: Results 1-3, with dimensions
    model: holling_tanner_dimensional
    parameters: {r1: 0.6, r2: 0.2, K: 100, m: 20, B: 50, h: 0.2}
    initial: {X: 60, Y: 8}
    assumed: The paper's k is the K of its equation (1). The start is that of Result 1.

contexts:
  scaling:
    model: holling_tanner_dimensional
    symbols: [x, y]
    let: {alpha: m*h/r1, beta: r2/r1, b: B/K}
    at: {X: K*x, Y: h*K*y}
  coexistence:
    model: holling_tanner
    solve: {y: growth(y), x: growth(x)}
    let: {D: (alpha + b - 1)^2 + 4*b}
  # The same equilibrium, with alpha following from x, which avoids the root.
  rest:
    model: holling_tanner
    solve: {y: growth(y), alpha: growth(x)}
    region: {x: [0.01, 1], b: [0.01, 2], beta: [0.01, 2]}
  # Any real 2 by 2 matrix, whose eigenvalues are p + sqrt(s) and p - sqrt(s).
  spectrum:
    model: linear
    signed: [a11, a12, a21, a22, p, s]
    solve: {a22: trace - 2*p, a21: characteristic(p) + s}
    let: {lower: p - sqrt(abs(s)), upper: p + sqrt(abs(s))}

ensembles:
  Result 1: {case: noisy_1, time: 40, step: 0.005, seed: 11}
  Result 2: {case: noisy_2, time: 200, step: 0.005, seed: 12}
  Result 3: {case: noisy_3, time: 300, step: 0.005, seed: 13}

items:
  figure_1:
    caption: The determinant of the Jacobian at the coexistence equilibrium, and its sign.
    assumed: The ranges of alpha and b, and beta = 0.2 as in Figure 3.
    panels:
      - &determinant
        show: surface
        context: coexistence
        case: result_1
        of: det
        label: determinant
        over: {alpha: [0.02, 2], b: [0.02, 1]}
      - {<<: *determinant, show: signs, marks: [result_1, result_2, result_3]}
  figure_2:
    caption: >-
      The trace of the Jacobian plus beta, and its sign. Where it is negative the trace is negative
      for every beta. Elsewhere the sign of the trace depends on beta.
    assumed: The ranges of alpha and b, and that the paper plots the part of the trace without beta.
    panels:
      - &trace {<<: *determinant, of: trace + beta, label: trace + β}
      - {<<: *trace, show: signs, marks: [result_1, result_2, result_3]}
  figure_3:
    caption: The discriminant of the characteristic equation for beta = 0.2, and its sign.
    assumed: The ranges of alpha and b.
    panels:
      - &discriminant {<<: *determinant, of: discriminant, label: discriminant}
      - {<<: *discriminant, show: signs, marks: [result_1, result_2, result_3]}
  figure_4:
    caption: Result 1, a stable node, by explicit Euler and by Euler-Maruyama.
    assumed: The step 0.0001, the horizon 40 and the seed.
    panels:
      - show: series
        runs: &runs_1
          - {case: result_1, time: 40, method: euler, step: 0.0001, label: deterministic}
          - {case: noisy_1, time: 40, method: euler_maruyama, step: 0.0001, seed: 1, label: stochastic}
      - {show: portrait, runs: *runs_1, printed: [result_1_point]}
  figure_5:
    caption: Result 2, a stable spiral, by explicit Euler and by Euler-Maruyama.
    assumed: The step 0.0001, the horizon 200 and the seed.
    panels:
      - show: series
        runs: &runs_2
          - {case: result_2, time: 200, method: euler, step: 0.0001, label: deterministic}
          - {case: noisy_2, time: 200, method: euler_maruyama, step: 0.0001, seed: 2, label: stochastic}
      - {show: portrait, runs: *runs_2, printed: [result_2_point]}
  figure_6:
    caption: >-
      Result 3, by explicit Euler and by Euler-Maruyama. The linearisation is a centre to within the
      rounding of alpha. With our step the orbit without noise spirals slowly inward.
    assumed: >-
      The step 0.0001, short enough to keep the equilibrium stable, the horizon 300 and the seed.
    panels:
      - show: series
        runs: &runs_3
          - {case: result_3, time: 300, method: euler, step: 0.0001, label: deterministic}
          - {case: noisy_3, time: 300, method: euler_maruyama, step: 0.0001, seed: 3, label: stochastic}
      - {show: portrait, runs: *runs_3, printed: [result_3_point]}
  figure_bifurcation:
    ours: true
    caption: >-
      The equilibrium and its limit cycles as alpha varies, for the b and beta of Results 2 and 3.
      Result 3 lies just short of a supercritical Hopf point. A second, subcritical one lies near
      alpha = 4, and its cycles meet the stable ones at a fold. Result 1 has another b, and its own panel.
    columns: 3
    panels:
      - {show: diagram, title: b = 0.1, case: result_2, vary: alpha, between: [0.2, 8], marks: [result_2, result_3]}
      - {show: exponent, title: b = 0.1, case: result_2, vary: alpha, between: [0.2, 8], time: 600}
      - {show: diagram, title: b = 0.3969, case: result_1, vary: alpha, between: [0.2, 8], marks: [result_1]}
    checks:
      a.hopf.1: [0.8952452722, 0.8952452723]
      a.first_lyapunov.1: [-4.53065, -4.53064]
      a.cycle_fold.1: [6.402903025, 6.402903026]
  figure_parameter_plane:
    ours: true
    caption: >-
      What the model does over a range of alpha and b, at the beta = 0.2 of Results 1 to 3. The
      determinant is positive, so the paper's condition for local stability is a negative trace, whose
      border is the Hopf curve. For alpha beyond the Bautin point, a locally stable equilibrium can lie
      inside two cycles.
    panels:
      - &parameter_plane
        show: parameter_plane
        case: result_2
        context: coexistence
        over: {alpha: [0.1, 8], b: [0.02, 0.45]}
        populations: [prey, predator]
        conditions: {border of trace < 0: trace < 0}
        marks: [result_1, result_2]
      - {<<: *parameter_plane, title: close-up, over: {alpha: [0.7, 1.1], b: [0.06, 0.14]}, marks: [result_3, result_2]}
    # A condition's share in a region is known to the width of a pixel.
    checks:
      a.bautin.1.alpha: [2.916662382, 2.916662383]
      a.bautin.1.b: [0.189080756, 0.189080757]
      a.share.cycles: [0.15, 0.165]
      a.share.two_attractors: [0.09, 0.105]
      a.condition.1.two_attractors: [0.11, 0.125]
      a.lost_curves: [-0.5, 0.5]
  figure_ensembles:
    ours: true
    caption: >-
      Ensembles of Results 1 to 3 against the linear-noise prediction: quantile bands of the prey,
      and its distribution at the final time. The prediction holds for Results 1 and 2. At Result 3
      linear damping is almost nil, and the nonlinear terms set the spread.
    assumed: The step 0.005, the horizons and the seeds.
    columns: 3
    panels:
      - {show: bands, ensemble: Result 1}
      - {show: bands, ensemble: Result 2}
      - {show: bands, ensemble: Result 3}
      - {show: distribution, ensemble: Result 1}
      - {show: distribution, ensemble: Result 2}
      - {show: distribution, ensemble: Result 3}
    # The sampled variance of the prey over the stationary linear-noise variance.
    checks:
      d.variance_ratio: [0.85, 1.15]
      e.variance_ratio: [0.85, 1.15]
      f.variance_ratio: [0.001, 0.02]
  figure_stochastic_orders:
    ours: true
    caption: >-
      Errors of Euler-Maruyama and Milstein at t = 1, against a much finer run on the same Brownian
      paths. The fitted orders are in the legends. The weak error is that of the mean, with a control
      variate for Euler-Maruyama and bars of two standard errors.
    panels:
      - &orders {show: path_errors, error: strong, case: loud, time: 1, steps: [1/8, 1/16, 1/32, 1/64], seed: 5}
      - {<<: *orders, error: weak}
    checks:
      a.euler_maruyama: [0.45, 0.7]
      a.milstein: [0.9, 1.1]
      b.euler_maruyama: [0.8, 1.2]
      b.milstein: [0.8, 1.2]

hypotheses:
  conversion:
    says: The predator's carrying capacity is smaller than the prey population.
    where: section 2, after (1)
    given: [h < 1]
    models: [holling_tanner_dimensional, holling_tanner_dimensional_noisy]
  stable_point:
    says: The types told apart by the discriminant are those of a stable equilibrium.
    where: section 2.1, first and last paragraphs
    given: [det > 0, trace < 0]
    claims: [positive_discriminant, negative_discriminant, zero_discriminant]

errata:
  - id: dependence_on_beta
    where: section 5
    severity: conclusion
    title: The dynamics are called independent of the predator's growth rate. That holds for the equilibrium's position, but not for its stability.
    says: >-
      The paper's own trace and the caption of Figure 2 show that stability depends on `beta`. With the
      other values of Result 2, the equilibrium is unstable for `beta < 0.1257`. Results 1 to 3 are not
      affected.
    printed: The dynamics do not depend on the predator's growth rate.
    correct: The equilibrium does not depend on `beta`. It is stable when `beta > 1 - 2*x - alpha*b*x/(b + x)^2`.
    claims: [independent_of_beta]
  - id: zero_discriminant
    where: section 2.1, last paragraph
    severity: step
    title: A zero discriminant marks the border between nodes and spirals, and does not imply a cycle.
    says: >-
      Theorem 1, II has it right. A zero trace may have been meant, as in Result 3. No figure or
      numerical result uses the sentence.
    printed: A zero discriminant gives a circular limit cycle.
    correct: A zero discriminant gives a repeated real eigenvalue, and so a node.
    claims: [zero_discriminant]
  - id: noise_scaling
    where: section 3, after (3) and (4)
    severity: step
    title: For noise of unit intensity in the original time, the scaled intensities are `mu/sqrt(r1)`, not `mu/r1`.
    says: >-
      The paper does not state the intensity of its white noise, and we take the usual one. The printed
      form holds if the noise has unit intensity in the scaled time. The simulations set `sigma1` and
      `sigma2` directly, and stand.
    claims: [noise_scaling]
  - id: dimensional_values
    where: section 4, Results 1 to 3
    severity: step
    title: The dimensional values listed with Results 1 to 3 do not give the scaled values listed beside them.
    says: >-
      The paper calls its values arbitrary, and may not have meant the two sets to correspond. Every
      printed equilibrium follows from the scaled values, so no result changes.
    printed: "`alpha = 0.3408`, `b = 0.3969`, `beta = 0.2` in Result 1"
    correct: The dimensional values give `alpha = 20/3`, `b = 1/2`, `beta = 1/3`.
    claims: [result_1_scaled]
  - id: prey_differential
    where: section 3, (3)
    severity: step
    title: The drift of equation (3) is multiplied by `dx` in place of `dt`.
    says: The meaning is clear, and nothing depends on it. The slip may belong to our copy of the text.
    claims: [prey_drift]
  - id: predator_differential
    where: section 3, (4)
    severity: step
    title: The drift of equation (4) lacks its `dt`.
    says: The meaning is clear, and nothing depends on it. The slip may belong to our copy of the text.
    claims: [predator_drift]
  - id: lower_case_prey
    where: section 3, before (3)
    severity: extraction
    title: The noisy prey equation has the scaled `x` for `X` in its logistic term.
    says: Equations (1) and (3) have the term right, and the two letters are easily confused in extraction.
    claims: [noisy_prey]

claims:
  - id: scaled_model
    where: section 2, (2)
    quantity: formula
    context: scaling
    of: {x: rhs(X)/(K*r1), y: rhs(Y)/(h*K*r1)}
    printed: {x: x*(1 - x) - alpha*x*y/(b + x), y: beta*y*(1 - y/x)}
    expect: reproduced
  - id: equilibrium
    where: section 2
    quantity: formula
    context: coexistence
    of: {x: x, y: y}
    printed: {x: (1 - (alpha + b) + sqrt(D))/2, y: (1 - (alpha + b) + sqrt(D))/2}
    expect: reproduced
  - id: real_equilibrium
    where: section 2
    quantity: statement
    context: coexistence
    says: D is never negative, and the equilibrium depends on alpha and b only.
    printed: D >= 0 and diff(solved(x), beta) == 0
    expect: reproduced
  - id: expanded_model
    where: section 2, f and g
    quantity: formula
    model: holling_tanner
    of: {f: rhs(x), g: rhs(y)}
    printed: {f: x - x^2 - alpha*x*y/(b + x), g: beta*y - beta*y^2/x}
    expect: reproduced
  - id: jacobian
    where: section 2, matrix A
    quantity: formula
    context: rest
    of: jacobian
    printed:
      - [1 - 2*x - alpha*b*x/(b + x)^2, -alpha*x/(b + x)]
      - [beta, -beta]
    expect: reproduced
  - id: trace
    where: section 2
    quantity: formula
    context: rest
    of: trace
    printed: -beta + 1 - 2*x - alpha*b*x/(b + x)^2
    expect: reproduced
  - id: determinant
    where: section 2
    quantity: formula
    context: rest
    of: det
    printed: beta*(2*x + alpha*b*x/(b + x)^2 + alpha*x/(b + x) - 1)
    expect: reproduced
  - id: characteristic
    where: section 2
    quantity: formula
    context: rest
    signed: [delta]
    of: (delta - J11)*(delta - J22) - J12*J21
    printed: delta^2 - delta*trace + det
    expect: reproduced
  - id: discriminant
    where: section 2
    quantity: formula
    context: rest
    of: discriminant
    printed: >-
      (-beta + 1 - 2*x - alpha*b*x/(b + x)^2)^2
      - 4*beta*(2*x + alpha*b*x/(b + x)^2 + alpha*x/(b + x) - 1)
    expect: reproduced

  - id: theorem_1_saddle
    where: Theorem 1, I
    quantity: statement
    context: spectrum
    says: A negative determinant gives a saddle.
    printed: det < 0 implies s > 0 and lower < 0 < upper
    expect: reproduced
  - id: theorem_1_node
    where: Theorem 1, II
    quantity: statement
    context: spectrum
    says: A positive determinant with a discriminant of at least zero gives a node, stable if the trace is negative.
    given: [det > 0, discriminant >= 0]
    printed: s >= 0 and (trace < 0 implies upper < 0) and (trace > 0 implies lower > 0)
    expect: reproduced
  - id: theorem_1_focus
    where: Theorem 1, III
    quantity: statement
    context: spectrum
    says: A positive determinant with a negative discriminant gives a focus, stable if the trace is negative.
    given: [det > 0, discriminant < 0]
    printed: s < 0 and (trace < 0 iff p < 0)
    expect: reproduced
  - id: theorem_1_centre
    where: Theorem 1, IV
    quantity: statement
    context: spectrum
    says: A positive determinant with zero trace gives imaginary eigenvalues, so a centre or a focus.
    printed: det > 0 and trace == 0 implies p == 0 and s < 0
    expect: reproduced
    note: The text has "center of focus", which we read as "or".

  - id: determinant_positive
    where: section 2.1, Figure 1
    item: figure_1
    quantity: statement
    context: rest
    says: The determinant is positive for all parameters.
    printed: det > 0
    expect: reproduced
  - id: trace_regions
    where: section 2.1, Figure 2
    item: figure_2
    quantity: statement
    context: rest
    somewhere: true
    says: There is a region where the trace is negative whatever beta is.
    printed: trace + beta < 0
    expect: reproduced
    note: The sum of the trace and beta depends on alpha and b only.
  - id: trace_positive
    where: section 2.1, Figure 2
    item: figure_2
    quantity: statement
    context: rest
    somewhere: true
    says: There is a region where the trace is positive for some beta, and not for others.
    printed: trace > 0 and at(trace, beta, 1) < 0
    expect: reproduced
  - id: discriminant_signs
    where: section 2.1, Figure 3
    item: figure_3
    quantity: statement
    context: rest
    at: {beta: 0.2}
    somewhere: true
    says: For beta = 0.2 the discriminant takes this sign in some region.
    printed: {positive: discriminant > 0, negative: discriminant < 0}
    expect: reproduced
  - id: positive_discriminant
    where: section 2.1, last paragraph
    quantity: statement
    context: rest
    says: At a stable equilibrium, a positive discriminant gives real negative eigenvalues.
    given: [discriminant > 0]
    printed: trace + sqrt(discriminant) < 0
    expect: reproduced
  - id: negative_discriminant
    where: section 2.1, last paragraph
    quantity: statement
    context: spectrum
    says: At a stable equilibrium, a negative discriminant gives complex eigenvalues with negative real part.
    printed: discriminant < 0 implies s < 0 and p < 0
    expect: reproduced
  - id: zero_discriminant
    where: section 2.1, last paragraph
    quantity: theorem
    context: rest
    solve: {beta: discriminant}
    region: {x: [0.5, 0.8], b: [0.3, 1]}
    says: A zero discriminant gives a circular limit cycle.
    printed: has a cycle
    expect: discrepant
    correct: fails
    note: Nor is the point a centre, since a zero discriminant makes the eigenvalues real.
  - id: no_cycles
    ours: true
    where: section 2, (2)
    quantity: theorem
    model: holling_tanner
    given: [b + beta >= 1]
    says: There is no cycle when b + beta is 1 or more.
    printed: no cycles
    expect: reproduced

  - id: noise_scaling
    where: section 3, (3) and (4)
    quantity: formula
    model: holling_tanner_dimensional_noisy
    of:
      sigma1: sqrt((rate(X^2) - 2*X*rhs(X))/r1)/X
      sigma2: sqrt((rate(Y^2) - 2*Y*rhs(Y))/r1)/Y
    printed: {sigma1: mu1/r1, sigma2: mu2/r1}
    expect: discrepant
    cause: {replace: {/r1: /sqrt(r1)}}
    note: Brownian motion scales with the root of time.
  - id: noisy_prey
    where: section 3, before (3)
    quantity: formula
    model: holling_tanner_dimensional_noisy
    symbols: [x]
    of: rhs(X)
    printed: r1*x*(1 - x/K) - m*X*Y/(B + X)
    expect: discrepant
    cause: {replace: {r1*x*(1 - x/K): r1*X*(1 - X/K)}}
  - id: noisy_predator
    where: section 3, before (4)
    quantity: formula
    model: holling_tanner_dimensional_noisy
    of: rhs(Y)
    printed: r2*Y*(1 - Y/(h*X))
    expect: reproduced
  - id: prey_drift
    where: section 3, (3)
    quantity: formula
    context: scaling
    symbols: [dx, dt]
    of: rhs(X)/(K*r1)*dt
    printed: (x*(1 - x) - alpha*x*y/(b + x))*dx
    expect: discrepant
    cause: {replace: {dx: dt}}
  - id: predator_drift
    where: section 3, (4)
    quantity: formula
    context: scaling
    symbols: [dt]
    of: rhs(Y)/(h*K*r1)*dt
    printed: beta*y*(1 - y/x)
    expect: discrepant
    cause: {replace: {(1 - y/x): (1 - y/x)*dt}}

  - id: result_1_scaled
    where: section 4, Result 1
    case: dimensional
    quantity: value
    point: initial
    of: {alpha: m*h/r1, b: B/K, beta: r2/r1}
    printed: {alpha: 0.3408, b: 0.3969, beta: 0.2}
    expect: discrepant
    correct: {alpha: 6.66666666667, b: 0.500000000000, beta: 0.333333333333}
    note: Results 2 and 3 repeat the same dimensional values. Only the scaled ones enter a result.
  - id: result_1_point
    where: section 4, Result 1
    item: figure_4
    case: result_1
    quantity: equilibrium
    printed: {x: 0.7747, y: 0.7747}
    expect: reproduced
  - id: result_1_signs
    where: section 4, Result 1
    item: figure_4
    case: result_1
    quantity: statement
    says: The determinant is positive, the trace negative, and the eigenvalues are real.
    printed: det > 0 and trace < 0 and discriminant > 0
    expect: reproduced
  - id: result_1_type
    where: section 4, Result 1
    item: figure_4
    case: result_1
    quantity: stability
    printed: stable node
    expect: reproduced
  - id: result_1_orbit
    where: Figure 4
    item: figure_4
    case: result_1
    quantity: behaviour
    time: 40
    printed: limit cycle
    readings:
      - says: the words name the phase portrait, whose orbit tends to the stable equilibrium
        replace: {limit cycle: converges}
    expect: reproduced

  - id: result_2_point
    where: section 4, Result 2
    item: figure_5
    case: result_2
    quantity: equilibrium
    printed: {x: 0.3702, y: 0.3702}
    expect: reproduced
  - id: result_2_signs
    where: section 4, Result 2
    item: figure_5
    case: result_2
    quantity: statement
    says: The determinant is positive, the trace negative, and the eigenvalues are complex.
    printed: det > 0 and trace < 0 and discriminant < 0
    expect: reproduced
  - id: result_2_type
    where: section 4, Result 2
    item: figure_5
    case: result_2
    quantity: stability
    printed: stable spiral
    expect: reproduced
  - id: result_2_orbit
    where: Figure 5
    item: figure_5
    case: result_2
    quantity: behaviour
    time: 200
    printed: limit cycle
    readings:
      - says: the words name the phase portrait, whose orbit tends to the stable equilibrium
        replace: {limit cycle: converges}
    expect: reproduced

  - id: result_3_point
    where: section 4, Result 3
    item: figure_6
    case: result_3
    quantity: equilibrium
    printed: {x: 0.3186, y: 0.3186}
    expect: reproduced
  - id: result_3_determinant
    where: section 4, Result 3
    item: figure_6
    case: result_3
    quantity: statement
    says: The determinant is positive.
    printed: det > 0
    expect: reproduced
  - id: result_3_trace
    where: section 4, Result 3
    item: figure_6
    case: result_3
    quantity: statement
    says: The trace is zero.
    printed: trace == 0
    expect: approximate
    correct: "fails: -3.129851"
  - id: result_3_type
    where: section 4, Result 3
    item: figure_6
    case: result_3
    quantity: stability
    printed: centre
    expect: approximate
    correct: stable focus
    note: >-
      The linearisation is a centre at alpha = 0.895245, which rounds to the printed value.
      Theorem 1 allows a centre or a focus there, and the nonlinear terms make it a weak stable focus.
  - id: result_3_orbit
    ours: true
    where: Figure 6
    case: result_3
    quantity: behaviour
    time: 300
    printed: spirals inward
    expect: reproduced
    note: >-
      The paper does not give its step. Explicit Euler with a step above 0.00033 makes the equilibrium
      unstable, and can then draw a cycle.

  - id: independent_of_beta
    where: section 5
    quantity: statement
    context: rest
    symbols: [other_beta]
    region: {other_beta: [0.01, 2]}
    says: The dynamics do not depend on the predator's growth rate.
    printed: trace < 0 iff at(trace, beta, other_beta) < 0
    expect: discrepant
    correct: fails
    cause: {says: stability is the same for every beta in the green region of Figure 2, given: [J11 < 0]}
  - id: result_2_beta
    ours: true
    where: section 4, Result 2
    case: result_2
    quantity: hopf
    vary: beta
    between: [0.05, 0.2]
    printed: 0.125723
    expect: reproduced
    note: Below this beta the equilibrium of Result 2 is unstable.
  - id: keeps_equilibrium
    where: section 5
    quantity: statement
    context: rest
    somewhere: true
    says: Both species are able to stay at their equilibrium levels.
    printed: stable
    expect: reproduced
  - id: global_dynamics
    where: section 5
    quantity: unstated
    printed: The global dynamics have been determined.
    note: The paper's analysis is local, and it states no global result that could be checked.
    expect: not_checkable
  - id: additional_food
    where: section 5
    quantity: unstated
    printed: The dynamics do not depend on additional food for the predator.
    note: The model has no term or parameter for additional food.
    expect: not_checkable

index:
  (1): the definition of the model
  (2): [scaled_model]
  Equilibrium and Jacobian, unnumbered: [equilibrium, real_equilibrium, expanded_model, jacobian, trace, determinant, characteristic, discriminant]
  Theorem 1: [theorem_1_saddle, theorem_1_node, theorem_1_focus, theorem_1_centre]
  Section 2.1: [determinant_positive, trace_regions, trace_positive, discriminant_signs, positive_discriminant, negative_discriminant, zero_discriminant]
  Noisy model with dimensions, unnumbered: [noisy_prey, noisy_predator]
  (3): [prey_drift, noise_scaling]
  (4): [predator_drift, noise_scaling]
  Result 1: [result_1_scaled, result_1_point, result_1_signs, result_1_type, result_1_orbit]
  Result 2: [result_2_point, result_2_signs, result_2_type, result_2_orbit]
  Result 3: [result_3_point, result_3_determinant, result_3_trace, result_3_type]
  Conclusion: [global_dynamics, independent_of_beta, keeps_equilibrium, additional_food]
