format: 1
title: >-
  A prey-predator model with Holling type IV response function under deterministic and stochastic
  environment
citation:
  authors: ["Sadhukhan, Dipankar"]
  year: 2021
  source: Commun. Math. Biol. Neurosci. 2021:18
  doi: 10.28919/cmbn/5382
note: >-
  The paper's r1' is r1 here, and a name ending in hat is its letter with a hat. Formulas at the
  equilibrium are for the one with fewer prey, as in the paper. All parameters are positive
  (section 5).

models:
  # Equation (1) with the response that the paper starts from, before its parameters are renamed.
  with_hats:
    positive: true
    equations:
      x: r*x*(1 - x/k) - chat*x*y/(ahat + x + x^2/i)
      y: -d*y + bhat*chat*x*y/(ahat + x + x^2/i)

cases:
  example_1:
    label: Example 1
    model: holling_iv
    parameters: &example_1 {r: 2.5, k: 3, a: 0.1, b: 0.2, c: 0.9, d: 0.01, f: 0.5}
    initial: {x: 0.05, y: 2.5}
    assumed: The starting point.
  example_2:
    label: Example 2
    model: holling_iv
    parameters: &example_2 {r: 1.5, k: 1.5, a: 0.1, b: 1.1, c: 0.5, d: 0.15, f: 0.4}
    initial: {x: 2, y: 5}
  past_hopf:
    label: k = 1.605
    model: holling_iv
    parameters: {<<: *example_2, k: 1.605}
    initial: {x: 0.5, y: 2.7}
  moments_1:
    label: Example 1, system (23)
    model: holling_iv_second_moments
    parameters: *example_1
    initial: &unit_moments {mean_XX: 1, mean_YY: 1, mean_XY: 0}
    assumed: The starting moments.
  moments_2:
    label: Example 2, system (23)
    model: holling_iv_second_moments
    parameters: *example_2
    initial: *unit_moments
    assumed: The starting moments.
  printed_moments_1:
    label: Example 1, system (23) with the printed p1 and H
    model: second_moments
    parameters: {p1: -207.3325, d1: -0.9*1.0008, p2: (3*13429 - 207.3325^2)/(4*-0.9*1.0008), d2: 0}
    initial: *unit_moments
    assumed: &split >-
      The printed p1 and H fix only the product p2 d1. We take d1 = -c x* at the printed x*. Another
      split would change the sizes of the moments but not their rates.
  printed_moments_2:
    label: Example 2, system (23) with the printed p1 and H
    model: second_moments
    parameters: {p1: -1.4172, d1: -0.5*0.50, p2: (3*0.6858 - 1.4172^2)/(4*-0.5*0.50), d2: 0}
    initial: *unit_moments
    assumed: *split
  langevin_1:
    label: Example 1, system (15)
    model: holling_iv_langevin
    parameters: &noise_1 {<<: *example_1, epsilon1: 1e-9, epsilon2: 1e-9}
    initial: {X: 0, Y: 0}
    assumed: &noise The noise, which the paper only calls small, and the start at the equilibrium.
  langevin_2:
    label: Example 2, system (15)
    model: holling_iv_langevin
    parameters: &noise_2 {<<: *example_2, epsilon1: 1e-5, epsilon2: 1e-5}
    initial: {X: 0, Y: 0}
    assumed: *noise
  closure_1:
    label: Example 1, system (21)
    model: holling_iv_moments
    parameters: *noise_1
    initial: &no_moments {mean_X: 0, mean_Y: 0, mean_XX: 0, mean_XY: 0, mean_YY: 0}
  closure_2:
    label: Example 2, system (21)
    model: holling_iv_moments
    parameters: *noise_2
    initial: *no_moments

hypotheses:
  region_E1:
    says: >-
      The parameters lie in the region E1, where the model has one interior equilibrium. Its second
      condition has `b*d^2` where the root has `4*b*d^2`, which is harmless, as the third needs a real root.
    where: section 3, before Theorem 1, and section 9
    given: [f > a*d, (f - a*d)^2 > b*d^2, root > fraction > 0, a/b - f/(b*d) + k < 0]
    contexts: [plane]
    but: [boundary_states, upper_equilibrium, region_e2]
  signs:
    says: At the equilibrium `p2 > 0` and `d1 < 0`, beside `d2 = 0`.
    where: Appendix, after (35)
    given: [p2 > 0, d1 < 0]
    contexts: [moments_at_rest]

contexts:
  plane:
    model: holling_iv
    let:
      D: 1 + a*x + b*x^2
      root: sqrt((f - a*d)^2 - 4*b*d^2)
      x1: ((f - a*d) - root)/(2*b*d)
      x2: ((f - a*d) + root)/(2*b*d)
      fraction: (-f^2 - a^2*d^2 + 2*f*a*d + f*b*d*k - a*b*d^2*k + 2*b*d^2)/(b*d*k + a*d - f)
      criterion: a*b*d^2*k + ((f - a*d) - root)*(b*d*k - f + root/2)
      # The right-hand sides of (10), and their Taylor coefficients.
      F: D*rhs(x)
      G: D*rhs(y)
      p1: diff(F, x)
      d1: diff(F, y)
      p2: diff(G, x)
      d2: diff(G, y)
      H: p1^2/3 + 4*p2*d1/3
      # Our guess at the slips behind the printed p1 and H.
      slipped_x: ((f - a*d) - root)/2*b*d
      slipped_y: r*f*((b*d*k + a*d - f)*slipped_x + d)/(b*c*d^2*k)
      slipped_p1: at(at(p1 + (1 - r)*D, y, slipped_y), x, slipped_x)
      slipped_H: slipped_p1^2/3 - 4*at(at(p2*d1, y, slipped_y), x, slipped_x)/3
  # The interior equilibria. Taking x as given and solving for f avoids the root.
  interior: {context: plane, solve: {f: growth(y), y: growth(x)}}
  lower: {context: interior, given: [b*x^2 < 1]}
  upper: {context: interior, given: [b*x^2 > 1]}
  hopf: {context: lower, solve: {k: trace}}
  langevin:
    model: langevin
    signed: [X, Y, p1, q1, r1, s1, d1, f1, p2, q2, d2, f2, g2]
  moments:
    model: second_moments
    signed: [mean_XX, mean_YY, mean_XY, p1, d1, p2, d2, z]
    let:
      a1: -trace/3
      a2: minors/3
      a3: -det
      H: a1^2 - a2
  # At the equilibrium d2 vanishes.
  moments_at_rest: {context: moments, at: {d2: 0}}

ensembles:
  Example 1: {case: langevin_1, time: 600, step: 0.02, seed: 21}
  Example 2: {case: langevin_2, time: 150, step: 0.005, seed: 22}

items:
  figure_1:
    caption: >-
      Second moments of Example 1 from system (23), with the model's coefficients and with the printed
      ones. Both decay, on very different time scales.
    assumed: The starting moments, the horizons, and the split of the printed p2 d1.
    panels:
      - {show: series, title: the model's coefficients, runs: [{case: moments_1, time: 400}]}
      - {show: series, title: the printed coefficients, runs: [{case: printed_moments_1, time: 0.8}]}
  figure_2:
    caption: Example 2 from x(0) = 2 and y(0) = 5. The orbit spirals in to the interior equilibrium.
    assumed: The horizon.
    panels:
      - {show: series, runs: &example_2_run [{case: example_2, time: 300}]}
      - {show: portrait, runs: *example_2_run, equilibria: true, printed: [example_2_point]}
  figure_3:
    caption: >-
      Second moments of Example 2 from system (23). With the model's coefficients they decay. They grow
      with the printed p1 and H, which no equilibrium of the model has.
    assumed: The starting moments, the horizons, and the split of the printed p2 d1.
    panels:
      - {show: series, title: the model's coefficients, runs: [{case: moments_2, time: 80}]}
      - {show: series, title: the printed coefficients, runs: [{case: printed_moments_2, time: 80}]}
  figure_bifurcation:
    ours: true
    caption: >-
      The interior equilibrium and its limit cycles as k varies. Example 2 lies below a supercritical
      Hopf point. Example 1 lies below a subcritical one, and below the fold of its cycles.
    columns: 3
    panels:
      - {show: diagram, title: Example 2, case: example_2, vary: k, between: [0.6, 1.9], marks: [example_2, past_hopf]}
      - {show: exponent, title: Example 2, case: past_hopf, vary: k, between: [0.6, 1.8], time: 1000}
      - {show: diagram, title: Example 1, case: example_1, vary: k, between: [1, 11], variable: y, marks: [example_1]}
    checks:
      a.hopf.1: [1.6043945766, 1.6043945767]
      a.first_lyapunov.1: [-0.537622, -0.53762]
      c.cycle_fold.1: [4.068095155, 4.068095156]
  figure_parameter_plane:
    ours: true
    caption: >-
      What the model does over a range of k and d, at each example's other values. There is one interior
      equilibrium below the transcritical curve, and the region E1 is most of that. For k above 1/√b
      there are two between that curve and the fold, and the predator can die out.
    panels:
      - &parameter_plane
        show: parameter_plane
        title: Example 1
        case: example_1
        context: plane
        over: {k: [0.2, 10], d: [0.005, 0.55]}
        populations: [prey, predator]
        conditions:
          border of the region E1: f > a*d and (f - a*d)^2 > b*d^2 and root > fraction > 0 and a/b - f/(b*d) + k < 0
        marks: [example_1]
      - {<<: *parameter_plane, title: Example 2, case: example_2, over: {k: [0.2, 4], d: [0.05, 0.2]}, marks: [example_2]}
    # The Bogdanov-Takens points lie at k = 2 / sqrt(b).
    checks:
      a.bogdanov_takens.1.k: [4.4721359549, 4.4721359551]
      b.bogdanov_takens.1.k: [1.9069251784, 1.9069251786]
      a.bautin.1.k: [3.724611743, 3.724611744]
      b.bautin.1.k: [1.670017376, 1.670017377]
      a.curves.cycle_fold: [0.5, 1.5]
      b.condition.1.steady_coexistence: [0.555, 0.575]
  figure_second_moments:
    ours: true
    caption: >-
      The Langevin system (15) by Monte Carlo, with two standard errors, against the moment equations
      (21) and the stationary covariance. At these weak noises the second moments level off.
    assumed: The noise, the steps, the horizons and the seeds.
    panels:
      - {show: moments, ensemble: Example 1, runs: [{case: closure_1, time: 600}]}
      - {show: moments, ensemble: Example 2, runs: [{case: closure_2, time: 150}]}
  table_second_moments:
    ours: true
    caption: >-
      Second moments of system (15) at the final time. The last column is the stationary covariance of
      the Euler-Maruyama scheme itself, which shows the bias of its step.
    panels:
      - {show: covariances, ensembles: [Example 1, Example 2]}
    # The largest ratio of a sampled variance to the stationary one, or its reciprocal.
    checks:
      worst_ratio: [1, 1.2]

errata:
  - id: stable_yet_unstable
    where: section 7, Case 2, and section 9
    severity: conclusion
    title: In the moment equations (23), a stable equilibrium cannot be unstable in its second moments.
    says: >-
      Since `p2*d1 < 0`, `3*H` is below `a1^2`, so `a1 < sqrt(3*H)` never holds at a stable equilibrium,
      and the Appendix's argument holds for either sign of `H`. Case 1 and the result for unstable
      equilibria stand. This concerns system (23), and not the nonlinear system (15) under strong noise.
    printed: For `H > 0`, a stable equilibrium may have second moments that diverge.
    correct: At the equilibrium that the paper studies, the solutions of (23) decay whenever `p1 < 0`, whatever the sign of `H`.
    claims: [stable_yet_unstable]
  - id: examples_H
    where: section 8, Examples 1 and 2, and Figure 3
    severity: result
    title: The examples print a positive `H`, but it is negative, and Example 2's second moments decay.
    says: >-
      Both examples are in Case 1. With Example 2's printed `p1` and `H`, system (23) grows as Figure 3
      is said to show, but those two values imply `p2*d1 > 0`, against the signs in the Appendix. The
      stability of Example 1 stands.
    printed: "`H = 13429` in Example 1, and `H = 0.6858` in Example 2"
    correct: "`H = -0.033134` in Example 1, and `H = -0.192616` in Example 2"
    claims: [example_2_H, example_1_H]
    follows: [example_1_case, example_2_case, figure_3_moments]
  - id: examples_p1
    where: section 8, Examples 1 and 2
    severity: result
    title: The values of `p1` in both examples differ from what (12) gives at the equilibrium.
    says: Their signs are right, so both equilibria are stable, as the paper says.
    printed: "`p1 = -207.3325` in Example 1, and `p1 = -1.4172` in Example 2"
    correct: "`p1 = -0.0113603` in Example 1, and `p1 = -0.0612856` in Example 2"
    claims: [example_1_p1, example_2_p1]
  - id: example_1_point
    where: section 8, Example 1
    severity: result
    title: The point printed for Example 1 is not an equilibrium at its parameters.
    says: >-
      The formulas for the equilibrium in section 3 are right, and so are the example's criterion and
      its stability.
    printed: (1.0008, 231.49)
    correct: (0.0200417, 2.76497)
    claims: [example_1_point]
  - id: renamed_b
    where: section 2, after (2)
    severity: step
    title: The parameter `b` of (2) is defined with `bhat` in place of `ahat`.
    says: The analysis uses only the parameters of (2), so nothing depends on it.
    claims: [renaming.b]
  - id: region_e2
    where: section 3, region E2
    severity: step
    title: No parameters meet all the conditions printed for the region E2.
    says: >-
      We write `root` for `sqrt((f - a*d)^2 - 4*b*d^2)`, and `fraction` for the long fraction in the
      conditions. The last condition makes it positive, and the one before needs it negative. The paper
      works in E1 and does not use E2.
    printed: "`root > -fraction > 0`"
    correct: "`root > -fraction`"
    claims: [region_e2]
  - id: weight_r2
    where: proof of Theorem 2
    severity: step
    title: The weight `r2` in the proof of persistence lacks a factor `r`.
    says: With that factor the bound on psi and the printed persistence condition follow. Theorem 2 stands.
    printed: "`r2 = r1*(1 + a*M + b*M^2)/(k*f)`"
    correct: "`r2 = r*r1*(1 + a*M + b*M^2)/(k*f)`"
    claims: [weights, persistence_condition]
  - id: variational_entry
    where: section 4, (5)
    severity: step
    title: The first entry of the variational matrix (5) holds only on the prey's nullcline.
    says: We write `D` for `1 + a*x + b*x^2`. The paper uses the entry only at the interior equilibrium, in (6), where it is right.
    claims: [variational_matrix.1.1]
  - id: trace_factor
    where: section 4, (7), and Appendix, (32)
    severity: step
    title: The positive factor before the stability criterion differs in (7) and (32) from the derived one.
    says: >-
      We write `criterion` for the bracket whose sign decides stability. Equation (32) repeats the right
      side of (7), though the rescaled time adds a factor `f*x/d`. Only the sign is used, so Theorems 3 and 4 stand.
    claims: [trace.second, rescaled_trace]
  - id: crossing_speed
    where: proof of Theorem 4, (iv)
    severity: step
    title: The derivative of the trace with respect to `k` is off by a positive factor.
    says: >-
      We write `root` for `sqrt((f - a*d)^2 - 4*b*d^2)`. The printed value is twice the derivative of the
      printed (7). It is not zero either way, so Theorem 4 stands.
    claims: [crossing_speed]
  - id: q1_sign
    where: section 5, (12)
    severity: step
    title: The last term of the coefficient `q1` has the wrong sign.
    says: We write `D` for `1 + a*x + b*x^2`. System (23) does not contain `q1`, so the stability analysis is unaffected.
    claims: [prey_coefficients.q1]
  - id: c1_terms
    where: section 6, after (20)
    severity: step
    title: The constant `c1` of the linearization has the wrong sign on its `r1` term, and lacks its `f1` term.
    says: The moment equations (21) are right as printed.
    claims: [linearized_prey.c1]
  - id: alpha2_factor
    where: section 6, after (20)
    severity: step
    title: The last term of the coefficient `alpha2` of the linearization lacks a factor 2.
    says: The moment equations (21) are right as printed.
    claims: [linearized_predator.alpha2]
  - id: c2_factor
    where: section 6, after (20)
    severity: step
    title: The constant `c2` of the linearization has `2*f1` in place of `f2`.
    says: The moment equations (21) are right as printed.
    claims: [linearized_predator.c2]
  - id: noise_subscripts
    where: section 6, after (21)
    severity: step
    title: The mean of each variable times its own noise is given both as the noise's intensity and as zero.
    says: It is the mean with the other variable's noise that is zero, and (21) uses that.
    printed: "`mean(X*eta1) = 0` and `mean(Y*eta2) = 0`"
    correct: "`mean(X*eta2) = 0` and `mean(Y*eta1) = 0`"
    claims: [cross_noise]
  - id: cubic_sign
    where: section 7, after (26)
    severity: step
    title: The identity between `a1`, `a2` and `a3` has the wrong sign on its middle term.
    says: The roots that the paper gives in both cases are right.
    printed: "`2*a1^3 + 3*a1*a2 + a3 = 0`"
    correct: "`2*a1^3 - 3*a1*a2 + a3 = 0`"
    claims: [cubic_identity]
  - id: case_2_inequality
    where: section 7, Case 2
    severity: step
    title: Case 2 prints the same inequality for convergence and for divergence.
    says: Section 8 shows that the reverse is meant for divergence. No stable equilibrium meets that one.
    printed: The moments diverge if `p1 < 0` and `a1 > sqrt(3*H)`.
    correct: They converge under these conditions.
    claims: [case_2_unstable]
  - id: lost_hats
    where: section 2, after (2)
    severity: extraction
    title: The definitions of `c` and `f` divide by `a` in our copy of the text, where `ahat` is needed.
    says: A hat was probably lost when the text was extracted. Nothing depends on it.
    claims: [renaming.c, renaming.f]
  - id: a1_denominator
    where: section 7, (26)
    severity: extraction
    title: The last form of `a1` divides by `a` in our copy of the text, where `d` is needed.
    says: The letter was probably misread when the text was extracted. The sign is the same either way.
    claims: [a1_from_trace]

claims:
  - id: renaming
    where: section 2, after (2)
    quantity: formula
    model: with_hats
    let:
      attack: -diff(growth(x), y)
      c: at(attack, x, 0)
      a: at(diff(c/attack, x), x, 0)
    of: {a: a, b: "diff(diff(c/attack, x), x)/2", c: c, f: "at(diff(growth(y), x), x, 0)"}
    printed: {a: 1/ahat, b: 1/(i*bhat), c: chat/a, f: bhat*chat/a}
    expect: {b: discrepant, c: discrepant, f: discrepant}
    cause: {replace: {i*bhat: i*ahat, chat/a: chat/ahat}}
    note: Text extraction probably lost a hat in c and f. The proof of Theorem 3 repeats the b.
  - id: boundary_states
    where: section 3
    quantity: formula
    context: plane
    at: {y: 0}
    of: {origin: "at(rhs(x), x, 0)", capacity: "at(rhs(x), x, k)", predator: rhs(y)}
    printed: {origin: 0, capacity: 0, predator: 0}
    expect: reproduced
  - id: lower_equilibrium
    where: section 3
    quantity: formula
    context: lower
    of: &point {x: x, y: y}
    printed:
      x: ((f - a*d) - sqrt((f - a*d)^2 - 4*b*d^2))/(2*b*d)
      y: r*f*((b*d*k + a*d - f)*x + d)/(b*c*d^2*k)
    expect: reproduced
  - id: upper_equilibrium
    where: section 3
    quantity: formula
    context: upper
    of: *point
    printed:
      x: ((f - a*d) + sqrt((f - a*d)^2 - 4*b*d^2))/(2*b*d)
      y: r*f*((b*d*k + a*d - f)*x + d)/(b*c*d^2*k)
    expect: reproduced
  - id: region_e1
    where: section 3, region E1
    quantity: statement
    context: lower
    signed: [y]
    says: In the region E1 there is exactly one interior equilibrium.
    printed: y > 0 and x2 > k
    expect: reproduced
  - id: region_e2
    where: section 3, region E2
    quantity: statement
    context: plane
    somewhere: true
    given: [f > a*d, (f - a*d)^2 > 4*b*d^2, a/b - f/(b*d) + k > 0]
    says: There is a region E2, where the second equilibrium exists.
    printed: root > -fraction > 0
    expect: discrepant
    correct: fails
    cause: {replace: {-fraction > 0: -fraction}}
    note: As printed the region is empty, even where its root is real. The second equilibrium exists whenever k exceeds its x.

  - id: prey_bound
    where: proof of Theorem 1
    quantity: statement
    context: plane
    says: The prey grows no faster than logistically.
    printed: rhs(x) <= r*x*(1 - x/k)
    expect: reproduced
  - id: weighted_rate
    where: proof of Theorem 1
    quantity: formula
    context: plane
    of: rate(f*x + c*y)
    printed: f*r*x*(1 - x/k) - c*d*y
    expect: reproduced
  - id: weighted_bound
    where: proof of Theorem 1
    quantity: statement
    context: plane
    says: The rate of W = fx + cy is at most frx - cdy.
    printed: rate(f*x + c*y) <= f*r*x - c*d*y
    expect: reproduced
  - id: differential_inequality
    where: proof of Theorem 1, (3)
    quantity: statement
    context: plane
    symbols: [mu]
    let: {W: f*x + c*y}
    given: [x <= mu]
    says: While the prey is at most mu, dW/dt + min(r, d) W is at most 2 r f mu.
    printed: rate(W) + min(r, d)*W <= 2*r*f*mu
    expect: reproduced
  - id: theorem_1
    where: Theorem 1
    quantity: theorem
    model: holling_iv
    certificate: f*x + c*y
    says: All solutions are uniformly bounded.
    printed: bounded
    expect: reproduced
  - id: comparison_bound
    where: proof of Theorem 1, after (3)
    quantity: formula
    context: plane
    symbols: [mu, delta, W0, time]
    let: {bound: W0/exp(delta*time) + 2*r*f*mu/delta}
    of: diff(bound, time) + delta*bound
    printed: 2*r*f*mu
    expect: reproduced
    note: The printed bound meets (3) with equality and starts above W, so it stays above W.

  - id: average_lyapunov
    where: proof of Theorem 2
    quantity: formula
    context: plane
    symbols: [r1, r2]
    at: {y: 0}
    of: r1*growth(x) + r2*growth(y)
    printed: r*r1 - d*r2 + x*(r2*f/D - r*r1/k)
    expect: reproduced
  - id: weights
    where: proof of Theorem 2
    quantity: statement
    context: plane
    symbols: [M]
    at: {x: k, y: 0}
    let: {r2: (1 + a*M + b*M^2)/(k*f)}
    given: [k < M]
    says: With r1 = 1 and r2 = (1 + aM + bM^2)/(kf), psi is at least r r1 - d r2 at (k, 0).
    printed: growth(x) + r2*growth(y) >= r - d*r2
    expect: discrepant
    correct: fails
    cause: {says: r2 lacks a factor r, let: {r2: r*(1 + a*M + b*M^2)/(k*f)}}
    note: The proof needs the bound only at the limit points on the axis, which are the origin and (k, 0).
  - id: persistence_condition
    where: proof of Theorem 2
    quantity: statement
    context: plane
    let: {r2: (1 + a*k + b*k^2)/(k*f)}
    says: As M tends to k, the condition r r1 - d r2 > 0 becomes f - ad - bdk > d/k.
    printed: r - d*r2 > 0 iff f - a*d - b*d*k > d/k
    expect: discrepant
    correct: fails
    cause: {says: r2 lacks a factor r, let: {r2: r*(1 + a*k + b*k^2)/(k*f)}}
    note: The final condition is the right one. It says that the predator can grow at (k, 0).
  - id: existence_condition
    where: proof of Theorem 2
    quantity: statement
    context: lower
    says: Where the interior equilibrium exists, f - ad - bdk > d/k.
    printed: f - a*d - b*d*k > d/k
    expect: reproduced
  - id: theorem_2
    where: Theorem 2
    quantity: theorem
    context: lower
    says: If the interior equilibrium exists, the system is uniformly persistent.
    printed: persistent
    expect: reproduced
    note: This needs the region E1, in which k is below the second equilibrium.

  - id: variational_matrix
    where: section 4, (5)
    quantity: formula
    context: plane
    of: jacobian
    printed:
      - [-r*x/k + (a*c*x*y + 2*b*c*x^2*y)/D^2, -c*x/D]
      - [f*y*(1 - b*x^2)/D^2, -d + f*x/D]
    expect: {1.1: discrepant}
    correct: {1.1: r*(1 - 2*x/k) - c*y*(1 - b*x^2)/D^2}
    cause: {says: the printed entry holds only on the prey's nullcline, solve: {y: growth(x)}}
  - id: jacobian
    where: section 4, (6)
    quantity: formula
    context: interior
    of: jacobian
    printed:
      - [-r*x/k + (a*c*x*y + 2*b*c*x^2*y)/D^2, -c*x/D]
      - [f*y*(1 - b*x^2)/D^2, 0]
    expect: reproduced
  - id: trace
    where: proof of Theorem 3, (7)
    quantity: formula
    context: lower
    of: {first: trace, second: trace}
    printed:
      first: -r*x/k + (a*c*x*y + 2*b*c*x^2*y)/D^2
      second: r*f/(2*b*d*x*k)*criterion
    expect: {second: discrepant}
    cause: {replace: {r*f/(2*b*d*x*k): r/(b*d*f*k)}}
    note: The factor is positive either way, so Theorem 3 stands.
  - id: determinant
    where: proof of Theorem 3
    quantity: formula
    context: interior
    of: det
    printed: f*c*x*y*(1 - b*x^2)/D^3
    expect: reproduced
  - id: determinant_positive
    where: proof of Theorem 3
    quantity: statement
    context: plane
    says: The first equilibrium has 0 < x* < 1/sqrt(b), so its determinant is positive.
    printed: x1 > 0 and b*x1^2 < 1
    expect: reproduced
  - id: theorem_3
    where: Theorem 3, (8) and (9)
    quantity: statement
    context: lower
    says: The equilibrium is stable where the criterion is negative, and unstable where it is positive.
    printed: (criterion < 0 implies stable) and (criterion > 0 implies unstable)
    expect: reproduced
  - id: critical_capacity
    where: Theorem 4
    quantity: formula
    context: hopf
    of: k
    printed: (f - root/2)*((f - a*d) - root)/(a*b*d^2 + b*d*((f - a*d) - root))
    expect: reproduced
  - id: crossing_speed
    where: proof of Theorem 4, (iv)
    quantity: formula
    context: lower
    of: diff(solved(trace), k)
    printed: r*f/k^2*(2*f - root)
    expect: discrepant
    cause: {replace: {r*f/k^2: r*x/(f*k^2)}}
  - id: theorem_4
    where: Theorem 4
    quantity: statement
    context: lower
    says: A Hopf bifurcation occurs at k = k*.
    printed: det > 0 and diff(solved(trace), k) > 0
    expect: reproduced
    note: The eigenvalues are imaginary where the trace vanishes, and cross at a positive speed.

  - id: rescaled
    where: section 5, (10)
    quantity: formula
    context: plane
    of: {x: F, y: G}
    printed: {x: (r*x - r/k*x^2)*D - c*x*y, y: -d*y*D + f*x*y}
    expect: reproduced
  - id: expansion
    where: section 5, (11) and (13)
    quantity: formula
    context: interior
    signed: [X, Y]
    let:
      q1: diff(p1, x)/2
      r1: diff(q1, x)/3
      s1: diff(r1, x)/4
      f1: diff(p1, y)
      q2: diff(p2, x)/2
      f2: diff(p2, y)
      g2: diff(q2, y)
    of: {X: "at(at(F, x, x + X), y, y + Y)", Y: "at(at(G, x, x + X), y, y + Y)"}
    printed:
      X: p1*X + q1*X^2 + r1*X^3 + s1*X^4 + d1*Y + f1*X*Y
      Y: p2*X + q2*X^2 + d2*Y + f2*X*Y + g2*X^2*Y
    expect: reproduced
  - id: prey_coefficients
    where: section 5, (12)
    quantity: formula
    context: plane
    of:
      p1: p1
      q1: diff(p1, x)/2
      r1: diff(diff(p1, x), x)/6
      s1: diff(diff(diff(p1, x), x), x)/24
      d1: d1
      f1: diff(p1, y)
    printed:
      p1: (r - 2*r/k*x)*D + (r*x - r/k*x^2)*(a + 2*b*x) - c*y
      q1: -r/k*D + b*(r*x - r/k*x^2) - (r - 2*r/k*x)*(a + 2*b*x)
      r1: b*(r - 2*r/k*x) - r/k*(a + 2*b*x)
      s1: -r/k*b
      d1: -c*x
      f1: -c
    expect: {q1: discrepant}
    cause: {replace: {") - (r - 2*r/k*x)": ") + (r - 2*r/k*x)"}}
  - id: predator_coefficients
    where: section 5, (14)
    quantity: formula
    context: plane
    of: {p2: p2, q2: "diff(p2, x)/2", d2: d2, f2: "diff(p2, y)", g2: "diff(diff(p2, x), y)/2"}
    printed:
      p2: f*y - d*y*(a + 2*b*x)
      q2: -b*d*y
      d2: f*x - d*D
      f2: f - d*(a + 2*b*x)
      g2: -b*d
    expect: reproduced

  - id: closure
    where: section 6, (20)
    quantity: formula
    context: langevin
    of: [mean(X^4), mean(X^2*Y^2), mean(X^3*Y), mean(X^3), mean(Y^3), mean(X^2*Y), mean(Y^2*X)]
    printed:
      - 3*mean(X^2)^2 - 2*mean(X)^4
      - mean(X^2)*mean(Y^2) + 2*mean(X*Y)^2 - 2*mean(X)^2*mean(Y)^2
      - 3*mean(X^2)*mean(X*Y) - 2*mean(X)^3*mean(Y)
      - 3*mean(X)*mean(X^2) - 2*mean(X)^3
      - 3*mean(Y)*mean(Y^2) - 2*mean(Y)^3
      - 2*mean(X)*mean(X*Y) - 2*mean(X)^2*mean(Y) + mean(X^2)*mean(Y)
      - 2*mean(Y)*mean(X*Y) - 2*mean(Y)^2*mean(X) + mean(Y^2)*mean(X)
    expect: reproduced
  - id: linearized_prey
    where: section 6, (17) to (20)
    quantity: formula
    context: langevin
    of:
      alpha1: mean(J11)
      beta1: mean(J12)
      c1: mean(rhs(X)) - mean(J11)*mean(X) - mean(J12)*mean(Y)
    printed:
      alpha1: p1 + 2*q1*mean(X) + 3*r1*mean(X^2) + 4*s1*mean(X^3) + f1*mean(Y)
      beta1: d1 + f1*mean(X)
      c1: q1*(mean(X^2) - 2*mean(X)^2) + 2*r1*mean(X)^3 + s1*(mean(X^4) - 4*mean(X^3)*mean(X))
    expect: {c1: discrepant}
    cause: {replace: {+ 2*r1*mean(X)^3: "- 2*r1*mean(X)^3 + f1*(mean(X*Y) - 2*mean(X)*mean(Y))"}}
  - id: linearized_predator
    where: section 6, (17) to (20)
    quantity: formula
    context: langevin
    of:
      alpha2: mean(J21)
      beta2: mean(J22)
      c2: mean(rhs(Y)) - mean(J21)*mean(X) - mean(J22)*mean(Y)
    printed:
      alpha2: p2 + 2*q2*mean(X) + f2*mean(Y) + g2*mean(X*Y)
      beta2: d2 + f2*mean(X) + g2*mean(X^2)
      c2: q2*(mean(X^2) - 2*mean(X)^2) + 2*f1*(mean(X*Y) - 2*mean(X)*mean(Y)) - 2*g2*mean(X)^2*mean(Y)
    expect: {alpha2: discrepant, c2: discrepant}
    cause: {replace: {g2*mean(X*Y): 2*g2*mean(X*Y), 2*f1: f2}}
  - id: moment_equations
    where: section 6, (21)
    quantity: formula
    context: langevin
    of: {X: mean(rate(X)), Y: mean(rate(Y)), XX: mean(rate(X^2)), YY: mean(rate(Y^2)), XY: mean(rate(X*Y))}
    printed:
      X: p1*mean(X) + q1*mean(X^2) + r1*mean(X^3) + s1*mean(X^4) + d1*mean(Y) + f1*mean(X*Y)
      Y: p2*mean(X) + q2*mean(X^2) + d2*mean(Y) + f2*mean(X*Y) + g2*mean(X^2*Y)
      XX: >-
        2*(p1*mean(X^2) + q1*mean(X^3) + r1*mean(X^4) + s1*mean(X^5) + d1*mean(X*Y) + f1*mean(X^2*Y))
        + 2*epsilon1
      YY: >-
        2*(p2*mean(X*Y) + q2*mean(X^2*Y) + d2*mean(Y^2) + f2*mean(X*Y^2) + g2*mean(X^2*Y^2))
        + 2*epsilon2
      XY: >-
        p1*mean(X*Y) + q1*mean(X^2*Y) + r1*mean(X^3*Y) + s1*mean(X^4*Y) + d1*mean(Y^2) + f1*mean(X*Y^2)
        + p2*mean(X^2) + q2*mean(X^3) + d2*mean(X*Y) + f2*mean(X^2*Y) + g2*mean(X^3*Y)
    expect: reproduced
  - id: own_noise
    where: section 6, after (21)
    quantity: formula
    context: langevin
    of: &own_noise {X: mean(rate(X^2)/2 - X*rhs(X)), Y: mean(rate(Y^2)/2 - Y*rhs(Y))}
    printed: {X: epsilon1, Y: epsilon2}
    expect: reproduced
    note: The mean of a variable times its own noise is what the noise adds to the rate of half its square.
  - id: cross_noise
    where: section 6, after (21)
    quantity: formula
    context: langevin
    of: *own_noise
    printed: {X: 0, Y: 0}
    expect: discrepant
    correct: {X: epsilon1, Y: epsilon2}
    cause:
      says: the subscripts of the two noises are exchanged
      of: {X: &cross mean(rate(X*Y) - X*rhs(Y) - Y*rhs(X)), Y: *cross}
  - id: lowest_order
    where: section 6, (23)
    quantity: formula
    context: moments
    of: {XX: rhs(mean_XX), YY: rhs(mean_YY), XY: rhs(mean_XY)}
    printed:
      XX: 2*p1*mean_XX + 2*d1*mean_XY
      YY: 2*p2*mean_XY + 2*d2*mean_YY
      XY: (p1 + d2)*mean_XY + p2*mean_XX + d1*mean_YY
    expect: reproduced
    note: The system drops the noise, so its moments tend to zero and not to the stationary covariance.

  - id: auxiliary_equation
    where: section 7, (24) to (26), and Appendix, (30) and (31)
    quantity: formula
    context: moments
    of: {a1: a1, a2: a2, a3: a3}
    printed:
      a1: -(p1 + d2)
      a2: 2/3*((p1 + d2)^2 + 2*(p1*d2 - p2*d1))
      a3: -4*(p1 + d2)*(p1*d2 - p2*d1)
    expect: reproduced
  - id: auxiliary_equation_at_rest
    where: section 7, (26), and Appendix
    quantity: formula
    context: moments_at_rest
    of: {a1: a1, a2: a2, a3: a3, H: H, hurwitz: 9*a1*a2 - a3}
    printed:
      a1: -p1
      a2: 2/3*(p1^2 - 2*p2*d1)
      a3: 4*p1*p2*d1
      H: p1^2/3 + 4/3*p2*d1
      hurwitz: 2*p1*(-3*p1^2 + 4*p2*d1)
    expect: reproduced
  - id: a1_from_trace
    where: section 7, (26)
    quantity: formula
    context: interior
    of: -p1
    printed: -f*x/a*trace
    expect: discrepant
    cause: {replace: {x/a: x/d}}
    note: Text extraction could be the cause.
  - id: cubic_identity
    where: section 7, after (26)
    quantity: formula
    context: moments
    of: characteristic(-a1)
    printed: 2*a1^3 + 3*a1*a2 + a3
    expect: discrepant
    cause: {replace: {+ 3*a1*a2: "- 3*a1*a2"}}
    note: The paper sets this to zero, to say that -a1 is a root. The amended expression is zero.
  - id: case_1_roots
    where: section 7, Case 1
    quantity: formula
    context: moments
    given: [H < 0]
    of: characteristic(z)
    printed: (z + a1)*((z + a1)^2 + sqrt(-3*H)^2)
    expect: reproduced
  - id: case_2_roots
    where: section 7, Case 2
    quantity: formula
    context: moments
    given: [H > 0]
    of: characteristic(z)
    printed: (z + a1)*(z + a1 - sqrt(3*H))*(z + a1 + sqrt(3*H))
    expect: reproduced
  - id: extra_terms
    where: section 7, (27) and (28)
    ours: true
    quantity: statement
    context: moments_at_rest
    given: [p1 < 0]
    says: Neither 2 p1 nor 2 d2 is an eigenvalue of system (23).
    printed: {p1: characteristic(2*p1) != 0, d2: characteristic(2*d2) != 0}
    expect: reproduced
    note: So (27) and (28) hold with the constants B and Q zero, and the moment of Y^2 tends to zero.
  - id: case_1
    where: section 7, Case 1
    quantity: statement
    context: moments_at_rest
    given: [H <= 0]
    says: For H <= 0 the moments decay if p1 < 0, and grow if p1 > 0.
    printed: (p1 < 0 implies stable) and (p1 > 0 implies trace > 0)
    expect: reproduced
  - id: case_2_stable
    where: section 7, Case 2
    quantity: statement
    context: moments_at_rest
    given: [H > 0, p1 < 0]
    says: For H > 0, with p1 < 0 and a1 > sqrt(3H), the moments converge.
    printed: a1 > sqrt(3*H) implies stable
    expect: reproduced
  - id: case_2_unstable
    where: section 7, Case 2
    quantity: statement
    context: moments_at_rest
    given: [H > 0, p1 < 0]
    says: For H > 0, with p1 < 0 and a1 > sqrt(3H), the moments diverge.
    printed: a1 > sqrt(3*H) implies not stable
    expect: discrepant
    correct: fails
    note: Section 8 shows that a1 < sqrt(3H) is meant, which never arises (claim stable_yet_unstable).
  - id: stable_yet_unstable
    where: section 7, Case 2, and section 9
    quantity: statement
    context: moments_at_rest
    somewhere: true
    says: An equilibrium can be stable, yet unstable in the second moments of system (23).
    printed: p1 < 0 and not stable
    expect: discrepant
    correct: fails
    cause: {says: "it would need p2 d1 > 0, which the paper's own p2 > 0 > d1 excludes", context: moments, at: {d2: 0}, given: [p2*d1 > 0]}
    note: >-
      The eigenvalues of system (23) are 2 L1, 2 L2 and L1 + L2, for the eigenvalues L1 and L2 of the
      equilibrium.
  - id: unstable_in_both
    where: section 9
    quantity: statement
    context: moments_at_rest
    says: An unstable equilibrium is unstable in its second moments.
    printed: p1 > 0 implies not stable
    expect: reproduced

  - id: moment_matrix
    where: Appendix, (29)
    quantity: formula
    context: moments
    of: jacobian
    printed: [[2*p1, 0, 2*d1], [0, 2*d2, 2*p2], [p2, d1, p1 + d2]]
    expect: reproduced
  - id: rescaled_trace
    where: Appendix, (32)
    quantity: formula
    context: lower
    of: p1 + d2
    printed: r*f/(2*b*d*x*k)*criterion
    expect: discrepant
    cause: {replace: {r*f/(2*b*d*x*k): r*x/(b*d^2*k)}}
  - id: rescaled_determinant
    where: Appendix, (33)
    quantity: formula
    context: interior
    of: p1*d2 - p2*d1
    printed: c*x*y*(f - d*(a + 2*b*x))
    expect: reproduced
  - id: routh_hurwitz
    where: Appendix, (34) and (35)
    quantity: statement
    context: moments
    says: The moments are stable if and only if a1 > 0, 9 a1 a2 - a3 > 0 and a3 > 0.
    printed: a1 > 0 and 9*a1*a2 - a3 > 0 and a3 > 0 iff p1 + d2 < 0 and p1*d2 - p2*d1 > 0
    expect: reproduced
    note: The right side says that L1 and L2 have negative real parts, and so 2 L1, 2 L2 and L1 + L2.
  - id: coefficient_signs
    where: Appendix
    quantity: statement
    context: lower
    says: At the equilibrium p2 > 0, d1 < 0 and d2 = 0, and p1 has the sign of the criterion.
    printed: p2 > 0 and d1 < 0 and d2 == 0 and (p1 < 0 iff criterion < 0)
    expect: reproduced
  - id: hurwitz_by_p1
    where: Appendix, after (35)
    quantity: statement
    context: moments_at_rest
    says: If p1 < 0, all three conditions of (35) hold.
    printed: p1 < 0 implies a1 > 0 and 9*a1*a2 - a3 > 0 and a3 > 0
    expect: reproduced
    note: The paper draws the conclusion for H < 0, but the argument does not use the sign of H.

  - id: example_1_point
    where: section 8, Example 1
    case: example_1
    quantity: equilibrium
    interior: true
    printed: {x: 1.0008, y: 231.49}
    expect: discrepant
    correct: {x: 0.0200416900575, y: 2.76497226074}
    note: >-
      The printed point is no equilibrium. The slip in x* that we guess for the printed p1 gives y* = 231.48,
      but not the printed x*.
  - id: example_1_p1
    where: section 8, Example 1
    case: example_1
    context: plane
    quantity: value
    interior: true
    of: p1
    printed: -207.3325
    expect: discrepant
    correct: -0.01136028648
    cause: &p1_slips
      says: >-
        x* evaluated as (...)/2*b*d instead of (...)/(2*b*d), and 1 for the first r of p1, give the
        printed value
      of: slipped_p1
      guess: true
  - id: example_1_H
    where: section 8, Example 1
    case: example_1
    context: plane
    quantity: value
    interior: true
    of: H
    printed: 13429
    expect: discrepant
    correct: -0.03313398297
    cause:
      says: the slips of p1, with a minus for the plus in H, give 14329
      of: slipped_H
      guess: true
  - id: example_1_case
    where: section 8, Example 1
    case: example_1
    context: plane
    quantity: statement
    interior: true
    says: Example 1 is in Case 2, with H > 0 and a1 > sqrt(3H).
    printed: H > 0 and p1^2 > 3*H
    expect: discrepant
    correct: fails
    cause: {says: it follows from the printed p1 and H, let: {p1: -207.3325, H: 13429}}
  - id: example_1_criterion
    where: section 8, Example 1
    case: example_1
    context: plane
    quantity: value
    point: initial
    of: criterion
    printed: -0.0000136
    expect: reproduced
  - id: example_1_stable
    where: section 8, Example 1
    case: example_1
    quantity: stability
    interior: true
    printed: stable
    expect: reproduced
  - id: figure_1_moments
    where: Figure 1
    item: figure_1
    case: moments_1
    quantity: behaviour
    time: 2000
    printed: converges
    expect: reproduced
  - id: example_1_langevin
    where: section 8, Example 1
    item: figure_second_moments
    ours: true
    quantity: second_moments
    ensemble: Example 1
    printed: bounded
    expect: reproduced
    note: >-
      The paper does not simulate system (15). This holds at our weak noise and over our horizon. Stronger
      noise can carry paths out of the equilibrium's basin.

  - id: example_2_point
    where: section 8, Example 2
    item: figure_2
    case: example_2
    quantity: equilibrium
    interior: true
    printed: {x: 0.50, y: 2.65}
    expect: reproduced
    readings:
      - {says: "x* = 0.4943 is rounded to one decimal and padded with a zero", replace: {"0.50": "0.5"}}
  - id: example_2_criterion
    where: section 8, Example 2
    case: example_2
    context: plane
    quantity: value
    point: initial
    of: criterion
    printed: -0.0031
    expect: reproduced
  - id: example_2_stable
    where: section 8, Example 2
    item: figure_2
    case: example_2
    quantity: stability
    interior: true
    printed: stable
    expect: reproduced
  - id: figure_2_orbit
    where: Figure 2
    item: figure_2
    case: example_2
    quantity: behaviour
    time: 800
    printed: converges
    expect: reproduced
  - id: example_2_p1
    where: section 8, Example 2
    case: example_2
    context: plane
    quantity: value
    interior: true
    of: p1
    printed: -1.4172
    expect: discrepant
    correct: -0.06128561507
    cause: *p1_slips
  - id: example_2_H
    where: section 8, Example 2
    case: example_2
    context: plane
    quantity: value
    interior: true
    of: H
    printed: 0.6858
    expect: discrepant
    correct: -0.1926159291
    cause:
      says: the slips of p1, with a minus for the plus in H, give the printed value
      of: slipped_H
      guess: true
    note: With the printed p1, this H implies p2 d1 > 0, which makes system (23) grow.
  - id: example_2_case
    where: section 8, Example 2
    item: figure_3
    case: example_2
    context: plane
    quantity: statement
    interior: true
    says: Example 2 is in Case 2, with H > 0 and a1 < sqrt(3H).
    printed: H > 0 and p1^2 < 3*H
    expect: discrepant
    correct: fails
    cause: {says: it follows from the printed p1 and H, let: {p1: -1.4172, H: 0.6858}}
  - id: figure_3_moments
    where: Figure 3
    item: figure_3
    case: moments_2
    quantity: behaviour
    time: 400
    printed: diverges
    expect: discrepant
    correct: converges
    cause: {says: system (23) with the printed p1 and H does diverge, case: printed_moments_2}
  - id: example_2_langevin
    where: section 8, Example 2
    item: figure_second_moments
    ours: true
    quantity: second_moments
    ensemble: Example 2
    printed: bounded
    expect: reproduced
    note: >-
      The paper does not simulate system (15). This holds at our weak noise and over our horizon. Stronger
      noise can carry paths out of the equilibrium's basin.
  - id: hopf
    where: section 8, Example 2
    case: example_2
    quantity: hopf
    vary: k
    between: [1, 2]
    near: {x: 0.5, y: 2.65}
    printed: 1.6044
    expect: reproduced
  - id: past_hopf_criterion
    where: section 8, Example 2
    case: past_hopf
    context: plane
    quantity: value
    point: initial
    of: criterion
    printed: 0.000018
    expect: reproduced
  - id: past_hopf_unstable
    where: section 8, Example 2
    case: past_hopf
    quantity: stability
    printed: unstable
    expect: reproduced
  - id: past_hopf_region
    where: section 8, Example 2
    ours: true
    case: past_hopf
    context: plane
    quantity: statement
    point: initial
    says: The value k = 1.605 lies outside the printed region E1, but still has just one interior equilibrium.
    printed: fraction < 0 and x1 < k and k < x2
    expect: reproduced
    note: >-
      So does k* = 1.6044, where the fraction that E1 needs positive is -0.0266. Theorems 3 and 4 do not
      need that condition, and the example's conclusions hold.

index:
  (1): the definition of the model for any response
  (2): [renaming]
  Equilibria and regions, unnumbered: [boundary_states, lower_equilibrium, upper_equilibrium, region_e1, region_e2]
  Theorem 1: [theorem_1, prey_bound, weighted_rate, weighted_bound, comparison_bound]
  (3): [differential_inequality]
  (4): [theorem_1, comparison_bound]
  Theorem 2: [theorem_2, average_lyapunov, weights, persistence_condition, existence_condition]
  (5): [variational_matrix]
  (6): [jacobian]
  Theorem 3: [theorem_3, determinant, determinant_positive]
  (7): [trace]
  (8): [theorem_3]
  (9): [theorem_3]
  Theorem 4: [theorem_4, critical_capacity, crossing_speed]
  (10): [rescaled]
  (11): [expansion]
  (12): [prey_coefficients]
  (13): [expansion]
  (14): [predator_coefficients]
  (15): the definition of the Langevin system
  (16): the definition of the noise
  (17): [linearized_prey, linearized_predator]
  (18): the definition of the error of linearization
  (19): the conditions that define the coefficients of (17)
  (20): [closure]
  (21): [moment_equations, own_noise, cross_noise]
  (22): an assumption on the size of the noise
  (23): [lowest_order]
  (24): [auxiliary_equation]
  (25): [auxiliary_equation]
  (26): [auxiliary_equation, auxiliary_equation_at_rest, a1_from_trace, cubic_identity]
  (27): [case_1_roots, case_1, extra_terms]
  (28): [case_2_roots, case_2_stable, case_2_unstable, extra_terms]
  (29): [moment_matrix]
  (30): [auxiliary_equation]
  (31): [auxiliary_equation, auxiliary_equation_at_rest]
  (32): [rescaled_trace]
  (33): [rescaled_determinant]
  (34): [routh_hurwitz]
  (35): [routh_hurwitz, coefficient_signs, hurwitz_by_p1]
  Example 1: [example_1_point, example_1_p1, example_1_H, example_1_case, example_1_criterion, example_1_stable, figure_1_moments]
  Example 2: [example_2_point, example_2_criterion, example_2_stable, figure_2_orbit, example_2_p1, example_2_H, example_2_case, figure_3_moments]
  Example 2, bifurcation: [hopf, past_hopf_criterion, past_hopf_unstable, past_hopf_region]
  Conclusion: [stable_yet_unstable, unstable_in_both]
