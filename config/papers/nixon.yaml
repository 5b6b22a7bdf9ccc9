format: 1
title: An investigation into Predator-prey systems
citation:
  authors: ["Nixon, Isaac Joel Nathanael"]
  year: 2015
  source: Dissertation, University of Chester
note: >-
  Sections are cited as chapter.section. The dissertation writes a and b for a1 and b1 in places. In its
  displays a slash divides by the whole product that follows. The textbook theorems that it quotes are
  checked on a class of systems, which each claim names.

hypotheses:
  coexistence:
    says: Both populations are positive at the third equilibrium.
    where: section 2.3.1, after (2.11)
    given: [v > 0]
    contexts: [bounded_interior]
    but: [bounded_exists]
  holling:
    says: >-
      f falls and vanishes at 1, and g rises from g(0) = 0. These are the values and slopes that such
      functions can have at a point.
    where: section 2.3.2, after (2.15)
    given: [f_slope < 0, f > 0 iff u < 1, f < 0 iff u > 1, g_slope > 0, g > 0]
    contexts: [general]
  regular_at_zero:
    says: The coefficients are smooth about u = 0, where neither f1 nor the known orbit psi vanishes.
    where: chapter 2, Lemma 3.2
    given: ["at(f1, u, 0) != 0", "at(psi, u, 0) != 0"]
    contexts: [known_orbit]

models:
  # System (2.15). Linear f and g can take any value and slope at a point, so results on the
  # Jacobian hold for all f and g.
  generalised:
    equations:
      u: u*(f0 + f1*u) - (g0 + g1*u)*v
      v: v*(r1 - b1*v/u)
  # System (2.30) with linear coefficients, and the g0 that makes v = psi an orbit.
  with_known_orbit:
    let: {f0: m0 + m1*u, f1: n0 + n1*u, g1: p0 + p1*u, g2: q0 + q1*u, psi: s0 + s1*u}
    equations:
      u: f0 - f1*v
      v: s1*(f0 - f1*psi) + g1*(v - psi) + g2*(v^2 - psi^2)
  # A nonlinear equation for y that depends on the time x.
  clocked:
    equations: {x: 1, y: p*x^2 + q*x*y + y^2}

cases:
  node: {label: stable node, model: linear, parameters: {a11: -2, a12: 1, a21: 1, a22: -2}, initial: &off {x: 1, y: 0.5}, assumed: &matrix The matrix.}
  saddle: {label: saddle, model: linear, parameters: {a11: 1, a12: 2, a21: 2, a22: 1}, initial: *off, assumed: *matrix}
  spiral: {label: stable spiral, model: linear, parameters: {a11: -0.25, a12: 1, a21: -1, a22: -0.25}, initial: *off, assumed: *matrix}
  centre: {label: centre, model: linear, parameters: {a11: 0.4, a12: -1, a21: 1.2, a22: -0.4}, initial: *off, assumed: *matrix}
  star: {label: star node, model: linear, parameters: {a11: 1, a12: 0, a21: 0, a22: 1}, initial: *off, assumed: *matrix}
  improper: {label: improper node, model: linear, parameters: {a11: -1, a12: 1, a21: 0, a22: -1}, initial: *off, assumed: *matrix}

  caption_2_7:
    label: Figure 2.7, as captioned
    model: lotka_volterra
    parameters: &caption {a: 0.4, b: 0.013, c: 0.3, d: 0.015}
    initial: {N: 50, P: 100}
    assumed: &unscaled The caption's u(0) and v(0) are N(0) and P(0), as the printed H shows.
  caption_2_8:
    label: Figure 2.8, as captioned
    model: lotka_volterra
    parameters: *caption
    initial: {N: 100, P: 50}
    assumed: *unscaled
  scaled_2_8:
    label: Figure 2.8, in system (2.7)
    model: lotka_volterra_scaled
    parameters: {alpha: 0.015/0.4}
    initial: {u: 100, v: 50}
  appendix:
    label: Figures 2.7 and 2.8, as coded in the appendix
    model: lotka_volterra
    parameters: {a: 0.4, b: 0.013, c: 0.015, d: 0.3}
    initial: {N: 100, P: 50}
  benchmark:
    label: Lotka-Volterra (3.22)
    model: lotka_volterra
    parameters: {a: 1, b: 1, c: 1, d: 2}
    initial: {N: 2, P: 2}
  cycle:
    label: Figure 3.7
    model: holling_tanner_nixon
    parameters: &cycle {a1: 0.3, r1: 0.1, b1: 0.05}
    initial: {u: 0.7, v: 0.6}
  cycle_inside:
    label: Figure 3.9
    model: holling_tanner_nixon
    parameters: *cycle
    initial: {u: 0.25, v: 0.43}
  gasull:
    label: Figure 3.10
    model: holling_tanner_nixon
    parameters: &gasull {a1: 0.2, r1: 0.2, b1: 0.0682}
    initial: {u: 0.7, v: 0.6}
    assumed: &which_start The text keeps "our initial conditions", of which it has used two. We run both.
  gasull_inside:
    label: Figure 3.10, from the start of Figure 3.9
    model: holling_tanner_nixon
    parameters: *gasull
    initial: {u: 0.25, v: 0.43}
    assumed: *which_start

  # Our examples of the models that the papers define and do not run.
  malthus: {label: Malthus, model: malthus, parameters: {b: 0.5, m: 0.2}, initial: {N: 1}}
  verhulst: {label: Verhulst, model: verhulst, parameters: {r: 1, K: 10}, initial: {N: 0.5}}
  bounded: {label: bounded Lotka-Volterra, model: bounded_lotka_volterra, parameters: {a: 1, b: 10, c: 1, d: 2, K: 10}, initial: {N: 2, P: 2}}
  leslie_gower: {label: Leslie-Gower, model: leslie_gower, parameters: &leslie {a: 1, K: 10, m: 1, c: 0.3, d: 0.6}, initial: &leslie_start {N: 5, P: 0.3}}
  refuge: {label: Leslie-Gower with refuge, model: leslie_gower_refuge, parameters: {<<: *leslie, r: 0.4}, initial: *leslie_start}
  gause: {label: Gause, model: gause, parameters: {a: 1, m: 10, A: 20, c: 1, d: 0.5}, initial: {N: 1.3, P: 2}}
  rosenzweig: {label: Rosenzweig-MacArthur, model: rosenzweig_macarthur, parameters: {a: 1, K: 3.5, m: 1, A: 1, d: 0.5}, initial: {N: 1, P: 1}}
  type_iii: {label: Holling-Tanner with type III, model: holling_tanner_iii, parameters: {m: 1, A: 0.01, k: 2, r1: 0.1, b1: 0.12}, initial: {u: 0.7, v: 0.2}}
  modified: {label: modified Holling-Tanner, model: modified_holling_tanner, parameters: {r: 1, k: 10, q: 0.5, S: 0.3, n: 1, c: 0.5}, initial: {x: 5, y: 0.5}}
  chain: {label: three-species chain, model: food_chain, parameters: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1}, initial: {x: 0.5, y: 1, z: 2}}
  nicholson_bailey: {label: Nicholson-Bailey, model: nicholson_bailey, parameters: {lambda: 2, a: 0.068, c: 1}, initial: {N: 22, P: 10}}

contexts:
  verhulst: {model: verhulst, symbols: [N0, t], region: {t: [0.1, 1], r: [0.1, 2]}}
  linear: {model: linear, signed: [x, y, a11, a12, a21, a22]}
  lyapunov:
    context: linear
    # The Hessian of dV/dt, for V = x^2 + y^2.
    let:
      A: diff(diff(rate(x^2 + y^2), x), x)
      B: diff(diff(rate(x^2 + y^2), x), y)
      C: diff(diff(rate(x^2 + y^2), y), y)
  scaled: {model: lotka_volterra_scaled, signed: [z], let: {H: first_integral}}
  bounded: {model: bounded_lotka_volterra_scaled, signed: [z]}
  bounded_interior: {context: bounded, solve: {u: growth(v), v: growth(u)}}
  general:
    model: generalised
    signed: [f0, f1, g0, g1, z]
    let: {f: f0 + f1*u, g: g0 + g1*u, f_slope: f1, g_slope: g1, h_slope: "diff(u*f/g, u)"}
  general_rest: {context: general, solve: {v: growth(v), f0: growth(u)}}
  tanner:
    model: holling_tanner_nixon
    signed: [z]
    region: {u: [0.01, 1], a1: [0.01, 2], r1: [0.01, 2]}
    let:
      h: at(rhs(u), v, 0)/-J12
      Q: 2*u^2 + (a1 + r1 - 1)*u + a1*r1
      Delta: (1 - a1 - r1)^2 - 8*a1*r1
      alpha1: (1 - a1 - r1 - sqrt(Delta))/4
      alpha2: (1 - a1 - r1 + sqrt(Delta))/4
      bound: 1 + 3*a1 - 2*sqrt(2*a1 + 2*a1^2)
  # The interior equilibrium, with b1 following from u, which avoids the root.
  tanner_rest: {context: tanner, solve: {v: growth(u), b1: growth(v)}}
  tanner_by_b1: {context: tanner, solve: {v: growth(v), u: growth(u)}}
  # Any point, beside the equilibrium (us, vs).
  lyapunov_function:
    context: tanner
    symbols: [us, vs]
    region: {us: [0.01, 1]}
    solve: {vs: "at(at(growth(u), u, us), v, vs)", b1: "at(at(growth(v), u, us), v, vs)"}
    let:
      c: us/(b1*vs)
      V: (u - us) + (a1 - us)*log(u/us) + a1*us*(1/u - 1/us) + c*(v - vs - vs*log(v/vs))
  # With v = psi + omega*exp(z) and the new time, u' = exp(z) - shift/omega and z' = -g_bar. Omega is
  # fixed only up to a factor, so its value at u is free.
  known_orbit:
    model: with_known_orbit
    symbols: [omega]
    signed: [m0, m1, p0, p1, q0, q1, s1]
    given: [v > psi]
    let:
      shift: at(rhs(u), v, psi)/f1
      f_bar: (diff(shift, u) + shift*g2/f1)/omega
      g_bar: (rate(v - psi)/(v - psi) + rhs(u)*g2/f1)/(f1*omega)
  lienard:
    context: tanner
    let:
      f0: at(rhs(u), v, 0)
      f1: -J12
      g1: at(growth(v), v, 0)
      g2: diff(growth(v), v)
      omega: u^b1*exp(-a1*b1/u)
      # In the new time, u' = v/omega - F(u) and log(v/omega)' = -g_bar.
      f_bar: diff(f0/(f1*omega), u)
      g_bar: rate(log(v) + a1*b1/u - b1*log(u))/(f1*omega)
      cubic: (1 - a1)*u^2 - 2*u^3 - b1*(1 - u)*(a1 + u)^2

items:
  figure_2_1:
    caption: A stable node, with its eigenvectors.
    assumed: &linear The matrix, the starting points and the window. The dissertation gives none.
    panels:
      - &plane
        show: portrait
        eigenvectors: true
        equilibria: true
        window: {x: [-1, 1], y: [-1, 1]}
        runs:
          - case: node
            time: 8
            starts: &ring [{x: 1, y: 0}, {x: 1, y: -0.6}, {x: 0.6, y: -1}, {x: 0, y: -1}, {x: -1, y: 0}, {x: -1, y: 0.6}, {x: -0.6, y: 1}, {x: 0, y: 1}, {x: 1, y: 0.55}, {x: 0.55, y: 1}, {x: -1, y: -0.55}, {x: -0.55, y: -1}]
  figure_2_2:
    caption: A saddle point, with its eigenvectors.
    assumed: *linear
    panels:
      - <<: *plane
        runs:
          - case: saddle
            time: 2.5
            starts: [{x: 1, y: -0.998}, {x: 1, y: -0.98}, {x: 1, y: -0.9}, {x: 0.998, y: -1}, {x: 0.98, y: -1}, {x: 0.9, y: -1}, {x: -1, y: 0.998}, {x: -1, y: 0.98}, {x: -1, y: 0.9}, {x: -0.998, y: 1}, {x: -0.98, y: 1}, {x: -0.9, y: 1}]
  figure_2_3:
    caption: A stable spiral.
    assumed: *linear
    panels:
      - {<<: *plane, runs: [{case: spiral, time: 25, starts: [{x: 1, y: 0}, {x: -0.5, y: 0.87}, {x: -0.5, y: -0.87}]}]}
  figure_2_4:
    caption: A centre.
    assumed: *linear
    panels:
      - {<<: *plane, runs: [{case: centre, time: 6.17, starts: [{x: 0.2, y: 0}, {x: 0.4, y: 0}, {x: 0.6, y: 0}, {x: 0.8, y: 0}]}]}
  figure_2_5:
    caption: An unstable star node. Every direction is an eigenvector.
    assumed: *linear
    panels:
      - <<: *plane
        eigenvectors: false
        runs:
          - case: star
            time: 5
            starts: [{x: 0.01, y: 0}, {x: 0.01, y: 0.006}, {x: 0.006, y: 0.01}, {x: 0, y: 0.01}, {x: -0.006, y: 0.01}, {x: -0.01, y: 0.006}, {x: -0.01, y: 0}, {x: -0.01, y: -0.006}, {x: -0.006, y: -0.01}, {x: 0, y: -0.01}, {x: 0.006, y: -0.01}, {x: 0.01, y: -0.006}]
  figure_2_6:
    caption: A stable improper node, with its one eigenvector.
    assumed: *linear
    panels:
      - {<<: *plane, runs: [{case: improper, time: 10, starts: [{x: -1, y: 0.4}, {x: -1, y: 1}, {x: -0.5, y: 1}, {x: 0, y: 1}, {x: 0.6, y: 1}, {x: 1, y: -0.4}, {x: 1, y: -1}, {x: 0.5, y: -1}, {x: 0, y: -1}, {x: -0.6, y: -1}]}]}
  figure_2_7:
    caption: >-
      Periodic solutions of the Lotka-Volterra model. With the caption's values the prey falls far below
      what a double can hold, so that run is made and drawn in logarithms. The appendix code has c and d
      the other way round, and starts at (100, 50).
    assumed: >-
      The horizon of the first panel, and that the appendix's one ode45 program for this model, with its
      horizon of 200, also drew this figure.
    panels:
      - {show: series, title: as captioned, log: true, runs: [{case: caption_2_7, time: 9000, logarithms: true}]}
      - {show: series, title: as coded in the appendix, runs: [{case: appendix, time: 200}]}
  figure_2_8:
    caption: >-
      The closed orbit of the Lotka-Volterra model. The printed H belongs to the caption's values. The
      appendix code has c and d the other way round.
    assumed: The horizons, each a little over one period.
    panels:
      - {show: portrait, title: as captioned, log: true, runs: [{case: caption_2_8, time: 6000, logarithms: true}]}
      - {show: portrait, title: as coded in the appendix, runs: [{case: appendix, time: 30}]}
  figure_2_9:
    caption: >-
      The region (2.29) in which a Hopf bifurcation can occur, with the examples of chapter 3. Both lie
      inside it.
    panels:
      - show: signs
        context: tanner
        case: cycle
        of: bound - r1
        label: bound (2.29) − r₁
        over: {a1: [0, 1], r1: [0, 1]}
        marks: [cycle, gasull]
  figure_3_1:
    caption: Explicit Euler with h = 0.05 on system (3.22), against the exact orbit.
    panels:
      - {show: portrait, exact: true, runs: &euler [{case: benchmark, time: 30, method: euler, step: 0.05}]}
  figure_3_2:
    caption: The growing oscillations of explicit Euler with h = 0.05.
    panels: [{show: series, runs: *euler}]
  table_3_1:
    caption: N(30) and the experimental order of convergence of explicit Euler.
    panels: [{show: printed_orders, printed: [euler_ends, euler_orders]}]
  figure_3_3:
    caption: Symplectic Euler with h = 0.05 on system (3.22), against the exact orbit.
    panels:
      - {show: portrait, exact: true, runs: &symplectic [{case: benchmark, time: 30, method: symplectic_euler, implicit: N, step: 0.05}]}
  figure_3_4:
    caption: The steady oscillations of symplectic Euler with h = 0.05.
    panels: [{show: series, runs: *symplectic}]
  table_3_2:
    caption: N(30) and the experimental order of convergence of symplectic Euler.
    panels: [{show: printed_orders, printed: [symplectic_ends, symplectic_orders]}]
  figure_3_5:
    caption: The classical Runge-Kutta method with h = 0.05 on system (3.22), against the exact orbit.
    panels:
      - {show: portrait, exact: true, runs: &rk4 [{case: benchmark, time: 30, method: rk4, step: 0.05}]}
  figure_3_6:
    caption: The steady oscillations of the Runge-Kutta method with h = 0.05.
    panels: [{show: series, runs: *rk4}]
  table_3_3:
    caption: N(30) and the experimental order of convergence of the Runge-Kutta method.
    panels: [{show: printed_orders, printed: [rk4_ends, rk4_orders]}]
  figure_3_7:
    caption: The Holling-Tanner model from (0.7, 0.6), reaching its limit cycle from outside.
    assumed: A tolerance of 1e-10, where the appendix code has 1e-4.
    panels:
      - {show: portrait, printed: [cycle_point], runs: &outside [{case: cycle, time: 200}]}
  figure_3_8:
    caption: The two populations on that one limit cycle.
    assumed: That the figure is the time series of Figure 3.7.
    panels: [{show: series, runs: *outside}]
  figure_3_9:
    caption: The same limit cycle, reached from inside.
    assumed: That the figure is a phase plane, and the horizon 500, which the orbit needs to reach the cycle.
    panels:
      - {show: portrait, printed: [cycle_point], runs: [{case: cycle_inside, time: 500}]}
  figure_3_10:
    caption: The Holling-Tanner model with a1 = r1 = 0.2 and b1 = 0.0682, spiralling to its equilibrium.
    assumed: *which_start
    panels:
      - &gasull_plane
        show: portrait
        printed: [gasull_point]
        runs: &gasull_runs
          - {case: gasull, time: 2000, label: "from (0.7, 0.6)"}
          - {case: gasull_inside, time: 2000, label: "from (0.25, 0.43)"}
  figure_3_11:
    caption: A close-up of the equilibrium of Figure 3.10.
    assumed: The window, and the first of the two starts.
    panels:
      - {<<: *gasull_plane, runs: [{case: gasull, time: 2000, label: "from (0.7, 0.6)"}], window: {u: [0.0885, 0.0915], v: [0.2626, 0.2652]}}
  figure_3_12:
    caption: The populations of Figure 3.10, converging.
    assumed: The first of the two starts.
    panels: [{show: series, runs: [{case: gasull, time: 2000}]}]

  figure_gallery:
    ours: true
    caption: The other models that the five papers define, with parameters of our choice.
    columns: 3
    panels:
      - {show: series, title: Malthus, exact: true, runs: [{case: malthus, time: 10}]}
      - {show: series, title: Verhulst, exact: true, runs: [{case: verhulst, time: 10}]}
      - {show: responses, title: Holling's responses, parameters: {m: 1, A: 1, k: 2, a: 0.1, b: 1, c: 1.5}}
      - {show: series, title: bounded Lotka-Volterra, runs: [{case: bounded, time: 30}]}
      - {show: series, title: Leslie-Gower, runs: [{case: leslie_gower, time: 30}]}
      - {show: series, title: Leslie-Gower with refuge, runs: [{case: refuge, time: 30}]}
      - {show: series, title: Gause with type II, runs: [{case: gause, time: 60}]}
      - {show: series, title: Rosenzweig-MacArthur, runs: [{case: rosenzweig, time: 100}]}
      - {show: series, title: Holling-Tanner with type III, runs: [{case: type_iii, time: 150}]}
      - {show: series, title: modified Holling-Tanner, runs: [{case: modified, time: 30}]}
      - {show: series, title: three-species chain, runs: [{case: chain, time: 25}]}
      - {show: series, title: Nicholson-Bailey, runs: [{case: nicholson_bailey, time: 22}]}
    checks:
      a.error: [0, 1e-7]
      b.error: [0, 1e-7]
  figure_transform:
    ours: true
    caption: >-
      The differential transform on the three models for which section 3.2 sets it up. One step is a
      power series, which fails beyond its radius of convergence. Steps of adaptive length do not.
    columns: 3
    panels:
      - show: series
        title: Lotka-Volterra
        window: {N: [0, 5.5]}
        runs:
          - {case: benchmark, time: 10, method: transform, label: adaptive}
          - {case: benchmark, time: 3, method: transform, step: 3, order: 14, label: one step}
      - show: series
        title: bounded Lotka-Volterra
        window: {N: [0, 5.5]}
        runs:
          - {case: bounded, time: 10, method: transform, label: adaptive}
          - {case: bounded, time: 3, method: transform, step: 3, order: 14, label: one step}
      - show: series
        title: Holling-Tanner
        window: {u: [0, 1]}
        runs:
          - {case: cycle, time: 40, method: transform, label: adaptive}
          - {case: cycle, time: 10, method: transform, step: 10, order: 14, label: one step}
  table_transform:
    ours: true
    caption: >-
      The prey at t = 30 and the experimental order of convergence of the multi-step differential
      transform, which section 3.4 leaves as future work.
    panels:
      - show: orders
        steps: [0.1, 0.05, 0.025, 0.0125, 0.00625, 0.003125, 0.0015625]
        runs:
          - {case: benchmark, time: 30, method: transform, order: 4, label: "Lotka-Volterra, K = 4"}
          - {case: bounded, time: 30, method: transform, order: 3, label: "bounded, K = 3"}
          - {case: cycle, time: 30, method: transform, order: 2, label: "Holling-Tanner, K = 2"}
    # The last order of each run.
    checks:
      order.1: [3.85, 4.15]
      order.2: [2.85, 3.15]
      order.3: [1.85, 2.15]
  figure_solvers:
    ours: true
    caption: >-
      The deterministic solvers on system (3.22). Left, the error at t = 30 against the work, counted in
      arithmetic operations so that it is the same on every machine. Right, the drift of the invariant H.
    panels:
      - {show: work_precision, case: benchmark, time: 30}
      - show: drift
        runs:
          - {case: benchmark, time: 1000, method: euler, step: 0.0005}
          - {case: benchmark, time: 1000, method: symplectic_euler, step: 0.05}
          - {case: benchmark, time: 1000, method: rk4, step: 0.05}
          - {case: benchmark, time: 1000, method: transform, order: 4, step: 0.05}
          - {case: benchmark, time: 1000}
          - {case: benchmark, time: 1000, method: transform}
    # The largest drift in the last tenth of a run over that in the first: 1 if it is bounded.
    checks:
      b.growth.2: [0.95, 1.05]
      b.growth.3: [5, 15]
  figure_bifurcation:
    ours: true
    caption: >-
      The equilibrium and its limit cycles as b1 varies. Figure 3.7 lies between two Hopf points, and
      Figure 3.10 just outside such a pair.
    panels:
      - {show: diagram, title: "a₁ = 0.3, r₁ = 0.1", case: cycle, vary: b1, between: [0.01, 0.1], marks: [cycle]}
      - {show: diagram, title: "a₁ = r₁ = 0.2", case: gasull, vary: b1, between: [0.04, 0.16], marks: [gasull]}
      - {show: exponent, title: "a₁ = 0.3, r₁ = 0.1", case: cycle, vary: b1, between: [0.01, 0.1], time: 1000}
      - {show: exponent, title: "a₁ = r₁ = 0.2", case: gasull, vary: b1, between: [0.04, 0.16], time: 1000}
    # The Hopf points of the second panel are 2/27 and 1/8.
    checks:
      a.cycle_fold.1: [0.01729335, 0.01729345]
      a.period.cycle: [24.3452318, 24.3452319]
      a.multiplier.cycle: [0.605632, 0.605634]
      b.hopf.1: [0.0740740740, 0.0740740741]
      b.hopf.2: [0.1249999999, 0.1250000001]
  figure_parameter_plane:
    ours: true
    caption: >-
      What system (2.14) does over a range of b1 and r1, for two values of a1. The condition after
      (2.28) for an unstable equilibrium has the Hopf curve as its border. Below the Bautin point, a
      thin strip between that curve and the fold of cycles has two attractors.
    panels:
      - &parameter_plane
        show: parameter_plane
        title: a₁ = 0.3
        case: cycle
        context: tanner_by_b1
        over: {b1: [0.004, 0.12], r1: [0.01, 0.16]}
        populations: [prey, predator]
        conditions: {border of α₁ < u* < α₂: Delta > 0 and alpha1 < u < alpha2}
        marks: [cycle]
      - {<<: *parameter_plane, title: a₁ = 0.2, case: gasull, over: {b1: [0.004, 0.2], r1: [0.01, 0.24]}, marks: [gasull]}
    checks:
      a.bautin.1.b1: [0.0292214914, 0.0292214915]
      b.bautin.1.b1: [0.0628876287, 0.0628876288]
      b.bautin.1.r1: [0.1896401462, 0.1896401463]
      a.condition.1.cycles: [0.99, 1]
      b.condition.1.cycles: [0.99, 1]
      b.share.two_attractors: [0.009, 0.015]

errata:
  - id: reciprocal_term
    where: section 1.1, after (1.4)
    severity: step
    title: The equation for `z = 1/N` has `r/z` where `r*z` is meant.
    says: The term stands in three displays. From the product rule on, the steps and the solution (1.7) are right.
    claims: [verhulst_reciprocal]
  - id: slope_inverted
    where: section 2.1, (2.2)
    severity: step
    title: The slope of a trajectory is given as `f/g`, and is `g/f`.
    says: The section repeats it once. The trajectory equations (2.8) and that of section 3.3 are right.
    claims: [orbit_equation]
  - id: lyapunov_sign
    where: chapter 2, Theorem 1.1
    severity: step
    title: Lyapunov's theorem is quoted with a positive definite derivative, and needs a negative definite one.
    says: The remark after Theorem 1.2 and the proof of Proposition 3.1 use the right sign, so nothing else changes.
    printed: A positive definite derivative of V gives asymptotic stability.
    correct: A negative definite derivative of V gives asymptotic stability.
    claims: [theorem_1_1]
  - id: green_integrand
    where: section 2.1, (2.4)
    severity: step
    title: Green's theorem is quoted with `k` and `l` exchanged in the double integral.
    says: The proof of Lemma 1.3 applies the right form.
    claims: [green]
  - id: caption_and_code
    where: Figures 2.7 and 2.8, and the appendix
    severity: step
    title: The captions have `c = 0.3` and `d = 0.015`, and the program that seems to be theirs has the two exchanged.
    says: >-
      The program names no figure. We match it by its other coefficients and by its start, which is that
      of Figure 2.8. Both pairs give closed orbits, of very different size and period. The printed H
      belongs to the captions' pair. We have not seen the images, and cannot say which pair they show.
    printed: c = 0.3 and d = 0.015 in the captions, c = 0.015 and d = 0.3 in the code
    correct: one pair of values in both places
    claims: [figure_2_8_code.P, figure_2_7_code]
  - id: period_units
    where: section 2.2, last paragraph
    severity: result
    title: The period `2*pi*sqrt(a/d)` is still in scaled time; in the original time it is `2*pi/sqrt(a*d)`.
    says: >-
      So the period falls as the prey's growth rate rises, against the remark that follows. The scaled
      period is right. The dissertation credits the result to its reference 14.
    claims: [dimensional_period]
  - id: bounded_ratio
    where: section 2.3.1, after (2.11)
    severity: step
    title: The text has `beta/delta` and `beta*delta` for the ratio `delta/beta` of the interior equilibrium.
    says: The display that follows, and all that uses it, is right.
    claims: [bounded_point_in_text]
  - id: general_jacobian_sign
    where: section 2.3.2, after (2.16)
    severity: step
    title: The first entry of the general Jacobian has the wrong sign on `u*f'(u)`.
    says: The next display and (2.17) have the right sign.
    claims: [general_jacobian.1.1]
  - id: spiral_and_node
    where: section 2.3.2, after (2.19)
    severity: result
    title: The conditions for a stable spiral and a stable node are exchanged.
    says: The stability conditions (2.18) and (2.19) are not affected. Section 2.3.1 has the right test.
    printed: a spiral if the radicand is positive, a node if it is negative
    correct: a spiral if the radicand is negative, a node if it is positive
    claims: [spiral_or_node]
  - id: lyapunov_factor
    where: section 2.3.3, before (2.22)
    severity: step
    title: One line of the derivative of `V` has an extra `b1` in a denominator.
    says: The last line and Proposition 3.1 are not affected.
    claims: [lyapunov_rate.step]
  - id: tanner_jacobian_square
    where: section 2.3.4, after (2.23)
    severity: step
    title: The last entry of the Holling-Tanner Jacobian has `v^2/u^2` for `v/u`.
    says: The matrix is used only at (1, 0), where the term vanishes. The interior point uses (2.17), which is right.
    claims: [tanner_jacobian.2.2]
  - id: lemma_force
    where: chapter 2, Lemma 3.2, (2.33)
    severity: result
    title: The Liénard force in Lemma 3.2 has `g1*psi` where `g1 + g2*psi` is needed.
    says: >-
      The lemma is quoted from references 7 and 21, which we have not seen. The force then derived for
      the Holling-Tanner model is that of the right formula.
    claims: [lemma_3_2.g]
  - id: lemma_scope
    where: section 2.3.5, after Lemma 3.2
    severity: step
    title: Lemma 3.2 asks for `f1(0) != 0` and `psi(0) != 0`, and is applied where both are zero.
    says: >-
      The approach is credited to reference 7. The hypotheses hold after a shift of the origin, which is
      not mentioned, and the final damping and force are right.
    printed: The lemma's transformation is applied to the system as it stands, with the orbit v = 0.
    correct: Its hypotheses at u = 0 are not met, and its change of variables holds for u > 0.
    claims: [lemma_3_2_applies]
  - id: lienard_times
    where: section 2.3.5, after Lemma 3.2
    severity: step
    title: The change of time to the Liénard system has the old and the new time exchanged.
    says: The damping and the force that follow belong to the right change of time.
    claims: [lienard_time]
  - id: weight_exponent
    where: section 2.3.5, the integral for omega
    severity: step
    title: Two steps towards `omega` have the exponent `r1` for `b1`.
    says: The final omega is right.
    printed: exp(-b1*a1/u + r1*ln(u))
    correct: exp(-b1*a1/u + b1*ln(u))
    claims: [lienard_weight.step]
  - id: damping_letter
    where: section 2.3.5, the Liénard damping
    severity: step
    title: The first line of the Liénard damping has `r1 + u` for `a1 + u`.
    says: We write `top` for the numerator. The next two lines are right.
    claims: [lienard_damping.1]
  - id: force_sign
    where: section 2.3.5, the Liénard force
    severity: step
    title: The first line of the Liénard force has the wrong sign on `b1*(1 - u)`.
    says: The next line is right.
    claims: [lienard_force.1]
  - id: substitution_factor
    where: section 2.3.5, before (2.34)
    severity: step
    title: A factor `u` is missing where `b1` is put into the damping.
    says: The next line and (2.34) are right.
    claims: [lienard_at_rest.step]
  - id: dulac_product
    where: section 2.3.5, after (2.34)
    severity: step
    title: The product of the Dulac function and the prey equation lacks `1 - u` and has a bracket misplaced.
    says: The derivative given for it is that of the right product.
    claims: [dulac_products.u]
  - id: dulac_sum
    where: section 2.3.5, after (2.34)
    severity: step
    title: The middle form of the Dulac expression is not the sum of the two derivatives above it.
    says: The final form is right, and so is the exclusion of cycles that rests on it.
    claims: [dulac.step]
  - id: tableau_a41
    where: section 3.2, the Butcher tableau of ode45
    severity: step
    title: The Dormand-Prince coefficient `a41` reads `44/44`, and is `44/45`.
    says: The computations call ode45 itself and are not affected. The digit may also come from our extracted text.
    claims: [tableau.a41]
  - id: tableau_bhat1
    where: section 3.2, the Butcher tableau of ode45
    severity: step
    title: The first embedded Dormand-Prince weight reads `5179/576000`, and is `5179/57600`.
    says: The computations call ode45 itself and are not affected. The digit may also come from our extracted text.
    claims: [tableau.bhat1]
  - id: tableau_columns
    where: section 3.2, the Butcher tableau of ode45
    severity: extraction
    title: In our text, `a62` and `a63` of the tableau share one cell, with a star between them.
    says: Both numbers are right.
    claims: [tableau.a62]
  - id: series_centre
    where: section 3.2, after (3.4)
    severity: step
    title: The series on a later interval is written in powers of `t - t0`, and not about that interval's start.
    says: We show the second interval. The series (3.8), (3.9), (3.12), (3.13), (3.19) and (3.20) are centred rightly.
    printed: (t - t0)^k
    correct: (t - t1)^k
    claims: [transform_centre]
  - id: series_restart
    where: section 3.2, after (3.10) and (3.21)
    severity: result
    title: Each interval of the multi-step transform is started from the last one's first value, not its end value.
    says: The general rule after (3.4) is right. The dissertation does not run the method.
    printed: Interval `i` starts from the coefficient of order 0 of interval `i - 1`.
    correct: It starts from the sum of that interval's series, at its end.
    claims: [transform_restart]
  - id: prey_recurrence
    where: section 3.2, (3.21)
    severity: result
    title: The Holling-Tanner prey recurrence lacks the factor `a1` on its first term.
    says: >-
      We write `u` for `U(0)`, and `j` and `i` for `k1` and `k2`. The inner sum is printed up to `k`, and
      we drop its terms with a negative index. The display after (3.18) has the same form. The
      dissertation does not run the method.
    claims: [transform_prey]
  - id: predator_recurrence
    where: section 3.2, (3.21)
    severity: result
    title: The Holling-Tanner predator recurrence has `V(k)` for `V(k1)`, and lacks a factor `k - k1 + 1`.
    says: We write `u` for `U(0)`, and `j` for `k1`. The general rule (3.16) has the factor. The dissertation does not run the method.
    claims: [transform_predator]
  - id: imaginary_unit
    where: section 3.3
    severity: step
    title: The eigenvalues at (2, 1) are given as `±sqrt(2)`, without the factor `i`.
    says: The characteristic equation before them and the centre inferred from them are right.
    printed: ±sqrt(2)
    correct: ±i*sqrt(2)
    claims: [benchmark_eigenvalues]
  - id: cycle_inequality
    where: section 3.4, after Figure 3.7
    severity: step
    title: The first example is said to meet `(1 - a1 - r1)^2 - 8*a1*r1 <= 0`, where the left side is 0.12.
    says: The opposite inequality, printed after (2.27), is the one that a cycle needs. The cycle and Figure 3.7 stand.
    printed: (1 - a1 - r1)^2 - 8*a1*r1 <= 0
    correct: (1 - a1 - r1)^2 - 8*a1*r1 > 0
    claims: [cycle_condition]
  - id: second_example_region
    where: section 3.4, before Figure 3.10
    severity: step
    title: The second example is said to lie outside the region for limit cycles, and lies just inside it.
    says: >-
      We take the region to be that of Figure 2.9, as in the first example. For this `b1` the
      equilibrium is stable, for the other reason given, and our runs converge to it as the text says.
      At this `a1` and `b1` it is unstable only for `r1` from 0.0707 to 0.1949, and if that range is
      meant, the sentence is right.
    printed: The parameter `r1` lies outside the region needed for limit cycles.
    correct: "`r1 = 0.2` lies inside the region of Figure 2.9, below the bound 0.2144."
    claims: [gasull_outside]

claims:
  # Chapter 1
  - id: malthus_solution
    where: section 1.1, (1.2)
    quantity: formula
    model: malthus
    symbols: [N0, t]
    of: solution(N0, t)
    printed: N0*exp((b - m)*t)
    expect: reproduced
  - id: malthus_fate
    where: section 1.1
    quantity: statement
    model: malthus
    says: The population dies out if m > b, and grows exponentially if b > m.
    printed: (m > b implies growth(N) < 0) and (b > m implies growth(N) > 0) and diff(growth(N), N) == 0
    expect: reproduced
  - id: verhulst_divided
    where: section 1.1, (1.4)
    quantity: formula
    context: verhulst
    of: rhs(N)/N^2 - r/N
    printed: -r/K
    expect: reproduced
  - id: verhulst_reciprocal
    where: section 1.1, after (1.4)
    quantity: formula
    context: verhulst
    let: {z: 1/N}
    of: rate(z)
    printed: r/K - r/z
    expect: discrepant
    cause: {replace: {r/z: r*z}}
    note: The step with the integrating factor repeats it. The one after that has the right form.
  - id: verhulst_integrated
    where: section 1.1, after (1.5)
    quantity: formula
    context: verhulst
    let: {z: "1/solution(N0, t)", C: (K - N0)/(N0*K)}
    of: {derivative: "diff(exp(r*t)*z, t)", z: z}
    printed: {derivative: r/K*exp(r*t), z: 1/K + C*exp(-r*t)}
    expect: reproduced
  - id: verhulst_solution
    where: section 1.1, (1.6) and (1.7)
    quantity: formula
    context: verhulst
    let: {C: (K - N0)/(N0*K)}
    of: ["solution(N0, t)", "solution(N0, t)"]
    printed: [K/(1 + C*K*exp(-r*t)), K*N0/(N0 + (K - N0)*exp(-r*t))]
    expect: reproduced
  - id: verhulst_limit
    where: section 1.1
    quantity: statement
    context: verhulst
    says: The population tends to K.
    printed: (N > K implies rhs(N) < 0) and (N < K implies rhs(N) > 0)
    expect: reproduced
  - id: verhulst_slowing
    where: section 1.1, after (1.3)
    quantity: statement
    context: verhulst
    given: [N < K]
    says: Growth slows on the way up to K.
    printed: rate(rhs(N)) < 0
    readings: [{says: "the growth per head, since the total growth rises until N = K/2", replace: {rhs(N): growth(N)}}]
    expect: reproduced
  - id: species_alone
    where: section 1.1.1, (1.9) and (1.10)
    quantity: formula
    model: lotka_volterra
    of: {prey: "at(rhs(N), P, 0)", predator: "at(rhs(P), N, 0)"}
    printed: {prey: a*N, predator: -d*P}
    expect: reproduced
  - id: bounded_prey_alone
    where: section 1.1.1, after (1.11)
    quantity: formula
    model: bounded_lotka_volterra
    of: at(rhs(N), P, 0)
    printed: a*N*(1 - N/K)
    expect: reproduced
  - id: rosenzweig_terms
    where: section 1.1.1, (1.14) and (1.15)
    quantity: formula
    model: rosenzweig_macarthur
    symbols: [r]
    let: {p: m*N/(A + N), g: r*(1 - N/K)}
    of: {N: rhs(N), P: rhs(P)}
    printed: {N: N*g - P*p, P: P*(p - d)}
    readings: [{says: the r of g is the a of (1.15), at: {r: a}}]
    expect: reproduced

  # Chapter 2, section 1
  - id: orbit_equation
    where: section 2.1, (2.2)
    quantity: formula
    model: lotka_volterra
    let: {f: rhs(N), g: rhs(P)}
    of: rate(P)/rate(N)
    printed: f/g
    expect: discrepant
    cause: {replace: {f/g: g/f}}
  - id: hessian_test
    where: section 2.1
    quantity: statement
    context: linear
    signed: [a, b, c]
    let: {form: a*x^2 + 2*b*x*y + c*y^2}
    says: With ac - b^2 > 0 a critical point is a minimum if a > 0, and a maximum if a < 0.
    given: [a*c - b^2 > 0, x^2 + y^2 > 0]
    printed: (a > 0 implies form > 0) and (a < 0 implies form < 0)
    expect: reproduced
  - {id: node, ours: true, where: Figure 2.1, item: figure_2_1, case: node, quantity: stability, printed: stable node, expect: reproduced}
  - {id: saddle, ours: true, where: Figure 2.2, item: figure_2_2, case: saddle, quantity: stability, printed: saddle, expect: reproduced}
  - {id: spiral, ours: true, where: Figure 2.3, item: figure_2_3, case: spiral, quantity: stability, printed: stable spiral, expect: reproduced}
  - {id: spiral_orbit, ours: true, where: Figure 2.3, item: figure_2_3, case: spiral, quantity: behaviour, time: 25, printed: spirals inward, expect: reproduced}
  - {id: centre, ours: true, where: Figure 2.4, item: figure_2_4, case: centre, quantity: stability, printed: centre, expect: reproduced}
  - {id: centre_orbit, ours: true, where: Figure 2.4, item: figure_2_4, case: centre, quantity: behaviour, time: 40, printed: closed orbit, expect: reproduced}
  - {id: star, ours: true, where: Figure 2.5, item: figure_2_5, case: star, quantity: stability, printed: unstable star node, expect: reproduced}
  - {id: improper, ours: true, where: Figure 2.6, item: figure_2_6, case: improper, quantity: stability, printed: stable improper node, expect: reproduced}
  - id: theorem_1_1
    where: chapter 2, Theorem 1.1
    quantity: statement
    context: lyapunov
    says: A positive definite V with a positive definite derivative gives asymptotic stability.
    printed: A > 0 and A*C > B^2 implies stable
    expect: discrepant
    correct: fails
    cause: {says: the derivative must be negative definite, replace: {A > 0: A < 0}}
    note: Tested on linear systems, with V = x^2 + y^2.
  - id: theorem_1_2
    where: chapter 2, Theorem 1.2
    quantity: statement
    context: lyapunov
    says: A positive V with a positive definite derivative gives instability (for linear systems, with V = x^2 + y^2).
    printed: A > 0 and A*C > B^2 implies unstable
    expect: reproduced
  - id: lemma_1_3
    where: chapter 2, Lemma 1.3
    quantity: theorem
    model: bounded_lotka_volterra_scaled
    certificate: 1/(u*v)
    says: A Dulac function excludes cycles (for system (2.11), which has the function 1/(uv)).
    printed: no cycles
    expect: reproduced
    note: One instance stands in for the textbook lemma, which is not itself checked.
  - id: lemma_1_3_function
    ours: true
    where: chapter 2, Lemma 1.3, (2.3)
    quantity: statement
    context: bounded
    says: For system (2.11) and the function 1/(uv), expression (2.3) is negative in the whole quadrant.
    printed: diff(rhs(u)/(u*v), u) + diff(rhs(v)/(u*v), v) < 0
    expect: reproduced
  - id: green
    where: section 2.1, (2.4)
    quantity: formula
    context: linear
    let: {k: rhs(x), l: rhs(y)}
    of: at(at(k, y, 0) - at(k, y, 1), x, 1/2) + at(at(l, x, 1) - at(l, x, 0), y, 1/2)
    printed: diff(k, x) - diff(l, y)
    expect: discrepant
    cause: {replace: {"diff(k, x) - diff(l, y)": "diff(l, x) - diff(k, y)"}}
    note: Tested on linear fields round the unit square. The proof applies the right form.
  - id: theorem_1_4
    where: chapter 2, Theorem 1.4
    quantity: theorem
    context: tanner_rest
    given: [trace > 0]
    says: >-
      An orbit that stays in a closed, bounded region without equilibria is a cycle or tends to one (for
      system (2.14) with an unstable equilibrium).
    printed: has a cycle
    expect: reproduced
    note: One instance stands in for the textbook theorem, which is not itself checked.
  - id: hopf_definition
    where: chapter 2, Definition 1.9
    quantity: statement
    context: linear
    says: A Hopf bifurcation occurs at an equilibrium with zero trace.
    printed: trace == 0 implies det > 0 and not stable and not unstable
    readings:
      - says: a necessary condition, which is how the sentence after the definition puts it
        replace: {trace == 0 implies det > 0 and not stable and not unstable: det > 0 and not stable and not unstable implies trace == 0}
    expect: reproduced

  # Chapter 2, section 2
  - id: lotka_volterra_scaling
    where: section 2.2, (2.6) and (2.7)
    quantity: formula
    model: lotka_volterra
    symbols: [u, v]
    let: {alpha: d/a}
    at: {N: d*u/c, P: a*v/b}
    of: {u: rate(c*N/d)/a, v: rate(b*P/a)/a}
    printed: {u: u*(1 - v), v: alpha*v*(u - 1)}
    expect: reproduced
  - id: lotka_volterra_units
    where: section 2.2, after (2.6)
    quantity: formula
    model: lotka_volterra
    symbols: [u, v, c1, c2, c3]
    at: {N: c1*u, P: c2*v}
    of: {u: c3*rate(N/c1), v: c3*rate(P/c2)}
    printed: {u: c3*a*u - c2*c3*b*u*v, v: c1*c3*c*v*u - d*c3*v}
    expect: reproduced
  - id: scaled_orbits
    where: section 2.2, (2.8)
    quantity: formula
    context: scaled
    of: rhs(v)/rhs(u)
    printed: alpha*v*(u - 1)/(u*(1 - v))
    expect: reproduced
  - id: separated
    where: section 2.2, after (2.8)
    quantity: formula
    context: scaled
    of: {differentials: (1 - v)/v*rhs(v), integrals: rate(ln(v) - v)}
    printed: {differentials: alpha*(u - 1)/u*rhs(u), integrals: rate(alpha*u - alpha*ln(u))}
    expect: reproduced
  - id: invariant
    where: section 2.2, (2.9)
    quantity: formula
    context: scaled
    of: H
    printed: alpha*u + v - ln(u^alpha*v)
    expect: reproduced
  - id: invariant_derivatives
    where: section 2.2, (2.10)
    quantity: formula
    context: scaled
    let: {Hu: "diff(H, u)", Hv: "diff(H, v)"}
    of:
      u: Hu
      v: Hv
      uu: diff(Hu, u)
      uv: diff(Hu, v)
      vv: diff(Hv, v)
      determinant: diff(Hu, u)*diff(Hv, v) - diff(Hu, v)^2
      minimum: at(at(H, u, 1), v, 1)
    printed: {u: alpha - alpha/u, v: 1 - 1/v, uu: alpha/u^2, uv: 0, vv: 1/v^2, determinant: alpha/(u^2*v^2), minimum: 1 + alpha}
    expect: reproduced
  - id: closed_orbits
    where: section 2.2
    quantity: statement
    context: scaled
    says: Every positive orbit but the equilibrium is closed.
    printed: rate(H) == 0 and H >= 1 + alpha and diff(diff(H, u), u) > 0 and diff(diff(H, v), v) > 0
    expect: reproduced
    note: >-
      The inequalities stand in for the claim. H is conserved and strictly convex, with a minimum, so its
      level sets are closed curves, and that last step is not machine-checked.
  - id: figure_2_7_periodic
    where: Figure 2.7
    item: figure_2_7
    case: caption_2_7
    quantity: behaviour
    logarithms: true
    time: 20000
    printed: closed orbit
    expect: reproduced
  - id: figure_2_7_code
    where: Figure 2.7, and the appendix
    quantity: formula
    model: lotka_volterra
    at: *caption
    of: rhs(P)
    printed: &coded_predator -0.3*P + 0.015*N*P
    expect: discrepant
    correct: -0.015*P + 0.3*N*P
    cause: &exchanged {says: the code has c and d the other way round from the caption, at: {a: 0.4, b: 0.013, c: 0.015, d: 0.3}}
    note: The program names no figure. Its heading names the phase plane and the cycles.
  - id: figure_2_8_code
    where: Figure 2.8, and the appendix
    quantity: formula
    model: lotka_volterra
    at: *caption
    of: {N: rhs(N), P: rhs(P)}
    printed: {N: 0.4*N - 0.013*N*P, P: *coded_predator}
    expect: {P: discrepant}
    correct: {P: -0.015*P + 0.3*N*P}
    cause: *exchanged
  - id: figure_2_8_invariant
    where: Figure 2.8
    item: figure_2_8
    case: scaled_2_8
    quantity: value
    point: initial
    of: first_integral
    printed: 75.85445834
    readings:
      - says: the caption's u(0) and v(0) are the unscaled N(0) and P(0)
        initial: {u: 0.3*100/0.015, v: 0.013*50/0.4}
    expect: reproduced
    note: With the caption's c and d.
  - id: figure_2_8_closed
    where: Figure 2.8
    item: figure_2_8
    case: caption_2_8
    quantity: behaviour
    logarithms: true
    time: 30000
    printed: closed orbit
    expect: reproduced
  - id: origin_jacobian
    where: section 2.2
    quantity: formula
    context: scaled
    at: {u: 0, v: 0}
    of: jacobian
    printed: [[1, 0], [0, -alpha]]
    expect: reproduced
  - id: origin_saddle
    where: section 2.2
    quantity: statement
    context: scaled
    at: {u: 0, v: 0}
    says: The origin is a saddle, with the eigenvalues 1 and -alpha.
    printed: saddle and characteristic(1) == 0 and characteristic(-alpha) == 0
    expect: reproduced
  - id: origin_growth
    where: section 2.2
    quantity: statement
    context: scaled
    at: {u: 0, v: 0}
    says: Near the origin x and y grow exponentially.
    printed: J11 > 0 and J22 > 0
    readings: [{says: "the perturbation (x, y) grows as a whole, which is what makes the point unstable", replace: {" and ": " or "}}]
    expect: reproduced
  - id: centre_shifted
    where: section 2.2
    quantity: formula
    context: scaled
    symbols: [x, y]
    at: {u: 1 + x, v: 1 + y}
    of: {x: rhs(u), y: rhs(v)}
    printed: {x: -y*(x + 1), y: alpha*x*(y + 1)}
    expect: reproduced
  - id: centre_jacobian
    where: section 2.2
    quantity: formula
    context: scaled
    at: &one {u: 1, v: 1}
    of: jacobian
    printed: [[0, -1], [alpha, 0]]
    expect: reproduced
  - id: centre_eigenvalues
    where: section 2.2
    quantity: formula
    context: scaled
    at: *one
    of: {characteristic: characteristic(z), period: 2*pi/sqrt(det)}
    printed: {characteristic: z^2 + alpha, period: 2*pi/sqrt(alpha)}
    expect: reproduced
  - id: dimensional_period
    where: section 2.2, last paragraph
    quantity: formula
    model: lotka_volterra
    solve: {N: growth(P), P: growth(N)}
    of: 2*pi/sqrt(det)
    printed: 2*pi*sqrt(a/d)
    expect: discrepant
    correct: 2*pi/sqrt(a*d)
    cause: {says: the printed period is still in the scaled time, of: a*2*pi/sqrt(det)}

  # Chapter 2, section 3.1
  - id: bounded_scaling
    where: section 2.3.1, (2.11)
    quantity: formula
    model: bounded_lotka_volterra
    symbols: [u, v]
    let: {delta: d/a, beta: c*K/a}
    at: {N: K*u, P: K*v/b}
    of: {u: rate(N/K)/a, v: rate(b*P/K)/a}
    printed: {u: u*(1 - u - v), v: v*(beta*u - delta)}
    expect: reproduced
  - id: bounded_units
    where: section 2.3.1, before (2.11)
    quantity: formula
    model: bounded_lotka_volterra
    symbols: [u, v, c1, c2, c3]
    at: {N: c1*u, P: c2*v}
    of: {u: rate(N/c1)/c3, v: rate(P/c2)/c3}
    printed: {u: a/c3*u*(1 - c1*u/K - b*c2*v/K), v: v/c3*(c*c1*u - d)}
    expect: reproduced
  - id: bounded_point_in_text
    where: section 2.3.1, after (2.11)
    quantity: formula
    context: bounded_interior
    of: &point {u: u, v: v}
    printed: {u: beta*delta, v: 1 - beta/delta}
    expect: discrepant
    cause: {replace: {beta*delta: delta/beta, beta/delta: delta/beta}}
    note: The display that follows is right.
  - id: bounded_point
    where: section 2.3.1
    quantity: formula
    context: bounded_interior
    of: *point
    printed: {u: delta/beta, v: 1 - delta/beta}
    expect: reproduced
  - id: bounded_exists
    where: section 2.3.1
    quantity: statement
    context: bounded_interior
    signed: [v]
    says: That point is in the first quadrant if delta <= beta.
    printed: v >= 0 iff delta <= beta
    expect: reproduced
  - id: bounded_jacobian
    where: section 2.3.1
    quantity: formula
    context: bounded
    of: jacobian
    printed: [[1 - 2*u - v, -u], [beta*v, beta*u - delta]]
    expect: reproduced
  - id: bounded_origin
    where: section 2.3.1
    quantity: formula
    context: bounded
    at: {u: 0, v: 0}
    of: jacobian
    printed: [[1, 0], [0, -delta]]
    expect: reproduced
  - id: bounded_axis
    where: section 2.3.1
    quantity: formula
    context: bounded
    at: &axis {u: 1, v: 0}
    of: jacobian
    printed: [[-1, -1], [0, beta - delta]]
    expect: reproduced
  - id: bounded_axis_type
    where: section 2.3.1
    quantity: statement
    context: bounded
    at: *axis
    says: The point (1, 0) is a saddle if the interior point exists, and otherwise a stable node.
    printed: rhs(u) == 0 and (beta > delta implies saddle) and (beta < delta implies stable and discriminant >= 0)
    expect: reproduced
  - id: bounded_interior_jacobian
    where: section 2.3.1
    quantity: formula
    context: bounded_interior
    of: jacobian
    printed: [[-delta/beta, -delta/beta], [beta - delta, 0]]
    expect: reproduced
  - id: bounded_eigenvalues
    where: section 2.3.1, (2.12)
    quantity: formula
    context: bounded_interior
    of: {characteristic: characteristic(z), trace: trace, determinant: det, radicand: discriminant}
    printed:
      characteristic: z^2 + delta/beta*z + delta/beta*(beta - delta)
      trace: -delta/beta
      determinant: delta/beta*(beta - delta)
      radicand: (delta/beta)^2 - 4*delta/beta*(beta - delta)
    expect: reproduced
  - id: bounded_stable
    where: sections 1.1.1 and 2.3.1
    quantity: statement
    context: bounded_interior
    says: The interior point is a stable spiral or a stable node, so oscillations decay.
    printed: stable
    expect: reproduced

  # Chapter 2, sections 3.2 and 3.3
  - id: tanner_scaling
    where: section 2.3.2, (2.13) and (2.14)
    quantity: formula
    model: holling_tanner_nixon_dimensional
    symbols: [u, v, r]
    let: {r1: c/a, b1: c*d/m, a1: A/K}
    at: {N: K*u, P: a*K*v/m}
    of: {u: rate(N/K)/a, v: rate(m*P/(a*K))/a, step: rate(m*P/(a*K))/a}
    printed: {u: u*(1 - u) - u/(a1 + u)*v, v: v*(r1 - b1*v/u), step: v*(c/r - c*d*v/(m*u))}
    readings: [{says: "r is the prey's growth rate, the a of (1.15)", at: {N: K*u, P: a*K*v/m, r: a}}]
    expect: reproduced
  - id: tanner_substituted
    where: section 2.3.2, after (2.13)
    quantity: formula
    model: holling_tanner_nixon_dimensional
    symbols: [u, v]
    at: {N: K*u, P: a*K*v/m}
    of: {N: rhs(N), P: rhs(P)}
    printed: {N: a*K*u*(1 - K*u/K) - m*K*u/(A + K*u)*a*K*v/m, P: a*c*K/m*v*(1 - a*d*K*v/(m*K*u))}
    expect: reproduced
  - id: leslie_gower_scaling
    where: section 2.3.2, after (2.15)
    quantity: formula
    model: leslie_gower
    symbols: [u, v]
    let: {r1: c/a, b1: d/(m*K)}
    at: {N: K*u, P: a*v/m}
    of: {u: rate(N/K)/a, v: rate(m*P/a)/a}
    printed: {u: u*(1 - u) - u*v, v: v*(r1 - b1*v/u)}
    expect: reproduced
  - id: general_point
    where: section 2.3.2, (2.16)
    quantity: formula
    context: general_rest
    of: [v, v, f]
    printed: [u*f/g, r1/b1*u, r1/b1*g]
    expect: reproduced
  - id: tanner_interior
    where: section 2.3.2
    quantity: statement
    context: tanner
    solve: {v: growth(v), u: growth(u)}
    says: The equilibrium has 0 < u < 1 (for the type II response).
    printed: u < 1
    expect: reproduced
  - id: tanner_positive
    where: section 2.3.2
    quantity: theorem
    context: tanner
    says: Solutions are positive (for the type II response).
    printed: positive
    expect: reproduced
  - id: tanner_bounded
    where: section 2.3.2
    quantity: theorem
    context: tanner
    says: Solutions are bounded (for the type II response).
    printed: bounded
    expect: reproduced
  - id: general_jacobian
    where: section 2.3.2, after (2.16)
    quantity: formula
    context: general
    of: jacobian
    printed: [[f - u*f_slope - g_slope*v, -g], [b1*(v/u)^2, r1 - 2*b1*v/u]]
    expect: {1.1: discrepant}
    cause: {replace: {f - u*f_slope: f + u*f_slope}}
  - id: general_jacobian_substituted
    where: section 2.3.2, before (2.17)
    quantity: formula
    context: general_rest
    of: jacobian
    printed: [[u*f_slope + f - u*f*g_slope/g, -g], [b1*(r1^2*u/(b1^2*u)), r1 - 2*b1*(r1*u/(b1*u))]]
    expect: reproduced
  - id: isocline_slope
    where: section 2.3.2
    quantity: formula
    context: general
    of: h_slope
    printed: (g*(u*f_slope + f) - u*f*g_slope)/g^2
    expect: reproduced
  - id: general_jacobian_at_rest
    where: section 2.3.2, (2.17)
    quantity: formula
    context: general_rest
    of: jacobian
    printed: [[g*h_slope, -g], [r1^2/b1, -r1]]
    expect: reproduced
  - id: general_characteristic
    where: section 2.3.2
    quantity: formula
    context: general_rest
    of: characteristic(z)
    printed: z^2 + z*(r1 - g*h_slope) + r1*g*(r1/b1 - h_slope)
    expect: reproduced
  - id: general_stable
    where: section 2.3.2, (2.18) and (2.19)
    quantity: statement
    context: general_rest
    says: Conditions (2.18) and (2.19) give stability, and hold where the prey isocline does not rise.
    printed: (r1 - g*h_slope > 0 and r1/b1 - h_slope > 0 iff stable) and (h_slope <= 0 implies stable)
    expect: reproduced
  - id: spiral_or_node
    where: section 2.3.2, after (2.19)
    quantity: statement
    context: tanner_rest
    given: [stable]
    let: {g: -J12, h_slope: "diff(h, u)", radicand: (r1 - g*h_slope)^2 - 4*r1*g*(r1/b1 - h_slope)}
    says: The point is a spiral if the radicand is positive, and a node if it is negative.
    printed: radicand > 0 iff discriminant < 0
    expect: discrepant
    correct: fails
    cause: {says: the two cases are exchanged, replace: {radicand > 0: radicand < 0}}
    note: For the type II response, under (2.18) and (2.19).
  - id: lyapunov_gradient
    where: section 2.3.3, (2.20)
    quantity: formula
    context: lyapunov_function
    of: {u: "diff(V, u)", v: "diff(V, v)"}
    printed: {u: (u - us)/(u*u/(a1 + u)), v: c*(v - vs)/v}
    expect: reproduced
    note: &type_ii For the type II response, with the integrals of (2.20) worked out.
  - id: shifted_predator
    where: section 2.3.3, (2.21)
    quantity: formula
    context: lyapunov_function
    of: rhs(v)
    printed: v*b1*(vs*(u - us) - us*(v - vs))/(u*us)
    expect: reproduced
  - id: lyapunov_rate
    where: section 2.3.3
    quantity: formula
    context: lyapunov_function
    of: {first: rate(V), step: rate(V), result: rate(V)}
    printed:
      first: (u - us)/u*(h - vs) - (u - us)*(v - vs)/u + c*b1*(v - vs)*(vs*(u - us) - us*(v - vs))/(u*us)
      step: (u - us)/u*(h - vs) - (v - vs)^2*us/(b1*u*vs)
      result: (u - us)/u*(h - vs) - c*b1*(v - vs)^2/u
    expect: {step: discrepant}
    cause: {replace: {b1*u*vs: u*vs}}
  - id: falling_isocline
    where: chapter 2, (2.22), and section 2.3.4
    quantity: statement
    context: lyapunov_function
    given: [a1 >= 1, u != us]
    says: For a1 >= 1 the prey isocline falls, and (2.22) holds.
    printed: diff(h, u) < 0 and (u - us)*(h - vs) < 0
    expect: reproduced
  - id: proposition_3_1
    where: chapter 2, Proposition 3.1, and section 2.3.4
    quantity: theorem
    context: tanner
    given: [a1 >= 1]
    certificate: >-
      u - u_star + (a1 - u_star)*log(u/u_star) + a1*u_star*(1/u - 1/u_star)
      + u_star/(b1*v_star)*(v - v_star - v_star*log(v/v_star))
    says: If the prey isocline does not rise, as for a1 >= 1, the equilibrium is globally stable.
    printed: globally stable
    expect: reproduced
    note: For the type II response, which stands in for the general f and g of the proposition.

  # Chapter 2, section 3.4
  - id: tanner_quadratic
    where: section 2.3.4, (2.23)
    quantity: formula
    context: tanner_rest
    of: {quadratic: 0, u: u}
    printed: {quadratic: u^2 + (a1 + r1/b1 - 1)*u - a1, u: b1/r1*v}
    expect: reproduced
  - id: tanner_jacobian
    where: section 2.3.4
    quantity: formula
    context: tanner
    of: jacobian
    printed:
      - [1 - 2*u - v/(a1 + u) + u*v/(a1 + u)^2, -u/(a1 + u)]
      - [b1*v^2/u^2, r1 - 2*b1*v^2/u^2]
    expect: {2.2: discrepant}
    cause: {replace: {2*b1*v^2/u^2: 2*b1*v/u}}
  - id: tanner_axis
    where: section 2.3.4
    quantity: formula
    context: tanner
    at: *axis
    of: jacobian
    printed: [[-1, -1/(a1 + 1)], [0, r1]]
    expect: reproduced
  - id: tanner_axis_saddle
    where: section 2.3.4
    quantity: statement
    context: tanner
    at: *axis
    says: The point (1, 0) is a saddle.
    printed: rhs(u) == 0 and saddle
    expect: reproduced
  - id: tanner_isocline
    where: section 2.3.4
    quantity: formula
    context: tanner_rest
    of: {h: h, slope: "diff(h, u)", step: "r1/b1 - diff(h, u)", R: "r1/b1 - diff(h, u)"}
    printed:
      h: (1 - u)*(a1 + u)
      slope: -2*u - a1 + 1
      step: (a1 + u + u*a1 - u^2 - u - a1*u + 2*u^2)/u
      R: (u^2 + a1)/u
    expect: reproduced
  - id: tanner_trace
    where: section 2.3.4, (2.24) and (2.25)
    quantity: formula
    context: tanner_rest
    of: [-trace, -trace*(a1 + u)]
    printed:
      - (r1*(a1 + u) + 2*u^2 - (1 - a1)*u)/(a1 + u)
      - 2*u^2 + (a1 + r1 - 1)*u + a1*r1
    expect: reproduced
  - id: tanner_stable
    where: section 2.3.4, (2.25) and (2.26)
    quantity: statement
    context: tanner_rest
    says: The equilibrium is stable if Q > 0, which holds under (2.26).
    printed: (Q > 0 implies stable) and (a1 + r1 >= 1 implies Q > 0)
    expect: reproduced
  - id: tanner_no_roots
    where: section 2.3.4, (2.27)
    quantity: statement
    context: tanner
    # Here Delta = 0, which decides the first reading. The second is for all parameters.
    at: {a1: 2/7, r1: 1/7}
    says: Q is positive under (2.27).
    printed: a1 + r1 < 1 and Delta <= 0 implies Q > 0
    readings:
      - says: a negative discriminant, as the sentence before (2.27) has it; with equality Q has a double root
        at: {a1: a1, r1: r1}
        replace: {Delta <= 0: Delta < 0}
    expect: reproduced
  - id: tanner_factors
    where: section 2.3.4, (2.28)
    quantity: formula
    context: tanner
    given: &two_roots [a1 + r1 < 1, Delta > 0]
    of: Q
    printed: 2*(u - alpha1)*(u - alpha2)
    expect: reproduced
  - id: tanner_unstable
    where: section 2.3.4, after (2.28)
    quantity: statement
    context: tanner_rest
    given: *two_roots
    says: The roots lie between 0 and 1, and the equilibrium is unstable just when it lies between them.
    printed: 0 < alpha1 < alpha2 < 1 and (unstable iff alpha1 < u < alpha2) and (u < alpha1 or u > alpha2 implies stable)
    expect: reproduced

  # Chapter 2, section 3.5
  - id: hopf_jacobian
    where: section 2.3.5
    quantity: formula
    context: tanner_rest
    of: jacobian
    printed: [[(-2*u - a1 + 1)*u/(a1 + u), -u/(a1 + u)], [r1^2/b1, -r1]]
    expect: reproduced
  - id: hopf_growth_rate
    where: section 2.3.5
    quantity: formula
    context: tanner_rest
    solve: {r1: trace}
    of: r1
    printed: (-2*u - a1 + 1)*u/(u + a1)
    expect: reproduced
  - id: hopf_prey
    where: section 2.3.5
    quantity: statement
    context: tanner_rest
    solve: {r1: trace}
    says: The trace vanishes at u = (1 - a1 - r1 +- sqrt((a1 + r1 - 1)^2 - 8 a1 r1))/4.
    printed: u == alpha1 or u == alpha2
    expect: reproduced
  - id: hopf_two_points
    where: section 2.3.5, before (2.29)
    quantity: statement
    context: tanner
    given: [Delta > 0]
    says: A positive discriminant gives two bifurcation points.
    printed: 0 < alpha1 < alpha2
    readings: [{says: "with a1 + r1 < 1, as in section 2.3.4 and in the region (2.29) drawn from it", given: [a1 + r1 < 1]}]
    expect: reproduced
  - id: hopf_discriminant
    where: section 2.3.5
    quantity: formula
    context: tanner
    of: Delta
    printed: r1^2 + (-6*a1 - 2)*r1 + (a1^2 - 2*a1 + 1)
    expect: reproduced
  - id: hopf_expanded
    where: section 2.3.5, before (2.29) and at its end
    quantity: formula
    context: tanner
    symbols: [a]
    of: Delta
    printed: a^2 + 2*a*r1 - 2*a1 + r1^2 - 2*r1 + 1 - 8*a1*r1
    readings: [{says: a stands for a1, at: {a: a1}}]
    expect: reproduced
  - id: hopf_region
    where: section 2.3.5, (2.29), and Figure 2.9
    item: figure_2_9
    quantity: statement
    context: tanner
    says: Inside the region (2.29) the trace vanishes at two positive values of u, and outside it at none.
    printed: r1 < bound and a1 < 1 iff Delta > 0 and a1 + r1 < 1
    expect: reproduced
    note: Q has two positive roots just when Delta > 0 and a1 + r1 < 1. On the region's edge they coincide.
  - id: hopf_region_code
    where: Figure 2.9, and the appendix
    item: figure_2_9
    quantity: statement
    context: tanner
    at: {r1: 1 + 3*a1 - 2*sqrt(2*a1 + 2*a1*a1)}
    says: The discriminant vanishes on the curve that the appendix code draws.
    printed: Delta == 0
    expect: reproduced
  - id: lienard_terms
    where: section 2.3.5, (2.30) and (2.31)
    quantity: formula
    context: lienard
    of: {f0: f0, f1: f1, g0: rhs(v) - g1*v - g2*v^2, g1: g1, g2: g2}
    printed: {f0: u*(1 - u), f1: u/(a1 + u), g0: 0, g1: r1, g2: -b1/u}
    expect: reproduced
  - id: lemma_3_2
    where: chapter 2, Lemma 3.2, (2.32) and (2.33)
    quantity: formula
    context: known_orbit
    of: {f: f_bar, g: g_bar, gamma: "-at(shift, u, 0)/omega"}
    printed:
      f: (diff(f0, u)*f1 - diff(f1, u)*f0 - f1^2*diff(psi, u) + g2*f0 - f1*g2*psi)/(f1^2*omega)
      g: (f1*(g1*psi + f1*diff(psi, u)) + g2*f0)/(f1^2*omega)
      gamma: at((-f0 + f1*psi)/f1, u, 0)/omega
    expect: {g: discrepant}
    cause: {replace: {g1*psi: g1 + g2*psi}}
    note: >-
      For linear coefficients and a straight orbit, which can take any value and slope at a point. In
      (2.32) we read x and y as u and z, and phi v as exp(z) + gamma, as the application does.
  - id: lemma_3_2_applies
    where: section 2.3.5, after Lemma 3.2
    quantity: statement
    context: lienard
    says: System (2.14) meets the hypotheses of Lemma 3.2.
    printed: at(f1, u, 0) != 0
    somewhere: true
    expect: discrepant
    correct: "fails: proved impossible"
    note: Also g2 has a pole at u = 0, and the orbit used is psi = 0.
  - id: lienard_time
    where: section 2.3.5
    quantity: formula
    context: lienard
    of: rhs(u)/(v/omega - f0/(f1*omega))
    printed: -1/(f1*omega)
    expect: discrepant
    cause: {says: the two times are exchanged, replace: {-1/(f1*omega): -f1*omega}}
  - id: lienard_weight
    where: section 2.3.5
    quantity: formula
    context: lienard
    of: {slope: -g2/f1, step: -g2/f1, result: -g2/f1}
    printed:
      slope: b1*(a1 + u)/u^2
      step: diff(-b1*a1/u + r1*ln(u), u)
      result: diff(ln(u^b1*exp(-a1*b1/u)), u)
    expect: {step: discrepant}
    cause: {replace: {r1*ln(u): b1*ln(u)}}
  - id: lienard_damping
    where: section 2.3.5
    quantity: formula
    context: lienard
    let: {top: (u - 2*u^2)/(a1 + u) - a1*u*(1 - u)/(a1 + u)^2 - b1*(1 - u)}
    of: [f_bar, f_bar, f_bar]
    printed:
      - top/((u/(r1 + u))^2*omega)
      - top/((u/(a1 + u))^2*omega)
      - ((1 - a1)*u^2 - 2*u^3 - b1*(1 - u)*(a1 + u)^2)*u^(-2 - b1)*exp(a1*b1/u)
    expect: {1: discrepant}
    cause: {replace: {r1 + u: a1 + u}}
  - id: lienard_force
    where: section 2.3.5
    quantity: formula
    context: lienard
    of: [g_bar, g_bar]
    printed:
      - (u*r1/(a1 + u) + b1*(1 - u))/((u/(a1 + u))^2*omega)
      - (r1*u - b1*(1 - u)*(a1 + u))*(a1 + u)*u^(-2 - b1)*exp(a1*b1/u)
    expect: {1: discrepant}
    cause: {replace: {+ b1*(1 - u): "- b1*(1 - u)"}}
  - id: lienard_at_rest
    where: section 2.3.5, (2.34)
    quantity: formula
    context: lienard
    solve: {v: growth(u), b1: growth(v)}
    of: {b1: b1, step: cubic, result: cubic, trace: u*(a1 + u)*trace}
    printed:
      b1: r1*u/((1 - u)*(a1 + u))
      step: (1 - a1)*u^2 - 2*u^3 - r1*(1 - u)*(a1 + u)^2/((1 - u)*(a1 + u))
      result: -u*Q
      trace: cubic
    expect: {step: discrepant}
    cause: {replace: {"- r1*(1 - u)": "- r1*u*(1 - u)"}}
  - id: dulac_products
    where: section 2.3.5, after (2.34)
    quantity: formula
    context: tanner
    let: {H: (a1 + u)/(u*v^2)}
    of: {u: H*rhs(u), v: H*rhs(v)}
    printed:
      u: ((a1 + u)*u - u*v/(a1 + u))/(u*v^2)
      v: (a1 + u)*(r1 - b1*v/u)/(u*v)
    expect: {u: discrepant}
    cause: {guess: true, replace: {((a1 + u)*u -: (a1 + u)*(u*(1 - u) -}}
  - id: dulac
    where: section 2.3.5
    quantity: formula
    context: tanner
    let: &dulac {H: (a1 + u)/(u*v^2), by_u: "diff(H*rhs(u), u)", by_v: "diff(H*rhs(v), v)"}
    of: {u: by_u, v: by_v, step: by_u + by_v, result: by_u + by_v}
    printed:
      u: (1 - a1 - 2*u)/v^2
      v: -r1*(a1 + u)/(u*v^2)
      step: -r1/(u*v^2) - (b1 - a1 + 1 - 2*u)/v^2
      result: H/(a1 + u)*(-Q)
    expect: {step: discrepant}
    cause: {guess: true, replace: {-r1/(u*v^2) - (b1: -a1*r1/(u*v^2) + (-r1}}
  - id: no_cycles
    where: section 2.3.5
    quantity: theorem
    context: tanner
    given: [r1 > bound or a1 >= 1 or r1 >= 1]
    certificate: (a1 + u)/(u*v^2)
    says: There are no limit cycles for r1 >= 1, nor anywhere outside the region of Figure 2.9.
    printed: no cycles
    expect: reproduced
  - id: globally_stable
    where: section 2.3.5
    quantity: theorem
    context: tanner
    given: [r1 > bound or a1 >= 1 or r1 >= 1]
    certificate: (a1 + u)/(u*v^2)
    says: If Q(u) is positive for every u > 0, the equilibrium is globally stable.
    printed: globally stable
    expect: reproduced
    note: The text also allows Q to touch zero. That border is left out, since the equilibrium can be a linear centre there.

  # Chapter 3, section 2
  - id: runge_kutta
    where: section 3.2
    quantity: formula
    model: clocked
    symbols: [h]
    let:
      k1: rhs(y)
      k2: at(at(rhs(y), x, x + h/2), y, y + h*k1/2)
      k3: at(at(rhs(y), x, x + h/2), y, y + h*k2/2)
      k4: at(at(rhs(y), x, x + h), y, y + h*k3)
      slope: (k1 + 2*k2 + 2*k3 + k4)/6
      d1: diff(slope, h)
      d2: diff(d1, h)
      d3: diff(d2, h)
    of: {euler: "sum(transform(y, j)*h^j, j, 0, 1)", rk4: "sum(transform(y, j)*h^j, j, 0, 4)"}
    printed:
      euler: y + h*k1
      rk4: y + h*(at(slope, h, 0) + h*at(d1, h, 0) + h^2*at(d2, h, 0)/2 + h^3*at(d3, h, 0)/6)
    expect: reproduced
    note: Each step, expanded in h to the method's order, against the solution of a Riccati equation that depends on time.
  - id: tableau
    where: section 3.2, the Butcher tableau of ode45
    quantity: formula
    model: linear
    of: butcher
    printed: {
      c2: 1/5, a21: 1/5,
      c3: 3/10, a31: 3/40, a32: 9/40,
      c4: 4/5, a41: 44/44, a42: -56/15, a43: 32/9,
      c5: 8/9, a51: 19372/6561, a52: -25360/2187, a53: 64448/6561, a54: -212/729,
      c6: 1, a61: 9017/3168, a62: -355/33 * 46732/5247, a64: 49/176, a65: -5103/18656,
      c7: 1, a71: 35/384, a72: 0, a73: 500/1113, a74: 125/192, a75: -2187/6784, a76: 11/84,
      b1: 35/384, b2: 0, b3: 500/1113, b4: 125/192, b5: -2187/6784, b6: 11/84, b7: 0,
      bhat1: 5179/576000, bhat2: 0, bhat3: 7571/16695, bhat4: 393/640, bhat5: -92097/339200,
      bhat6: 187/2100, bhat7: 1/40}
    expect: {a41: discrepant, a62: discrepant, bhat1: discrepant}
    cause: {replace: {44/44: 44/45, 355/33 * 46732/5247: 355/33, "576000": "57600"}}
    note: >-
      Text extraction could be the cause. The factor in a62 is a63, whose column is missing. The library's
      tableau meets all its order conditions. Our text has a doubled slash in `bhat5`, which we read as one.
  - id: transform_rules
    where: section 3.2, the table of transforms
    quantity: formula
    model: lotka_volterra
    # Each is the coefficient k = 2 of a function of the solution.
    of:
      sum: rate(rate(N + P))/2
      multiple: rate(rate(c*N))/2
      product: rate(rate(N*P))/2
      derivative: rate(rate(rhs(N)))/2
      second_derivative: rate(rate(rate(rhs(N))))/2
      integral: rate(N)/2
    let: {k: 2}
    printed:
      sum: transform(N, k) + transform(P, k)
      multiple: c*transform(N, k)
      product: sum(transform(P, j)*transform(N, k - j), j, 0, k)
      derivative: (k + 1)*transform(N, k + 1)
      second_derivative: (k + 1)*(k + 2)*transform(N, k + 2)
      integral: transform(N, k - 1)/k
    expect: reproduced
  - id: transform_exponential
    where: section 3.2, the table of transforms
    quantity: formula
    model: malthus
    let: {lambda: b - m}
    of: transform(N, 4)/N
    printed: lambda^4/24
    expect: reproduced
  - id: transform_centre
    where: section 3.2, after (3.4)
    quantity: formula
    model: lotka_volterra
    symbols: [t, t0, t1]
    given: [t0 < t1, t1 < t]
    of: sum(transform(N, j)*(t - t1)^j, j, 0, 2)
    printed: sum(transform(N, j)*(t - t0)^j, j, 0, 2)
    expect: discrepant
    cause: {replace: {t - t0: t - t1}}
    note: The series on the second interval, whose coefficients are taken at t1, for K = 2.
  - id: transform_lotka_volterra
    where: section 3.2, (3.6), (3.7) and (3.10)
    quantity: formula
    model: lotka_volterra
    each: &first_terms {k: [0, 1, 2]}
    of: &next_terms {N: "transform(N, k + 1)", P: "transform(P, k + 1)"}
    printed:
      N: (a*transform(N, k) - b*sum(transform(N, j)*transform(P, k - j), j, 0, k))/(k + 1)
      P: &predator (-d*transform(P, k) + c*sum(transform(N, j)*transform(P, k - j), j, 0, k))/(k + 1)
    expect: reproduced
  - id: transform_restart
    where: section 3.2, after (3.10) and (3.21)
    quantity: formula
    model: lotka_volterra
    symbols: [h]
    of: sum(transform(N, j)*h^j, j, 0, 2)
    printed: transform(N, 0)
    expect: discrepant
    correct: sum(transform(N, j)*h^j, j, 0, 2)
    cause: {says: the last interval's series is taken at its start and not at its end, at: {h: 0}}
    note: This is the value from which the next interval starts, here for K = 2. The text after (3.4) has it right.
  - id: transform_bounded
    where: section 3.2, (3.11) and (3.14)
    quantity: formula
    model: bounded_lotka_volterra
    each: *first_terms
    of: *next_terms
    printed:
      N: >-
        (a*transform(N, k) - a/K*sum(transform(N, j)*transform(N, k - j), j, 0, k)
        - a*b/K*sum(transform(N, j)*transform(P, k - j), j, 0, k))/(k + 1)
      P: *predator
    expect: reproduced
  - id: tanner_as_quotients
    where: section 3.2, (3.17) and (3.18)
    quantity: formula
    context: tanner
    of: {u: rhs(u), v: rhs(v)}
    printed: {u: ((1 - a1)*u^2 + a1*u - u^3 - u*v)/(a1 + u), v: (r1*u*v - b1*v^2)/u}
    expect: reproduced
  - id: transform_quotient
    where: section 3.2, (3.15) and (3.16)
    quantity: formula
    context: tanner
    symbols: [a, b, c]
    let: {k: 2, G: "rate(rate(rhs(u)*(a*u + b*v + c)))/2"}
    of: transform(u, k + 1)
    printed: >-
      (G - a*sum((k - j + 1)*transform(u, j)*transform(u, k - j + 1), j, 1, k)
      - b*sum((k - j + 1)*transform(v, j)*transform(u, k - j + 1), j, 1, k))/((a*u + b*v + c)*(k + 1))
    expect: reproduced
    note: >-
      The display has F(t + 1) on the left, and its first sum runs over l while the terms have k1, so it has
      no value as it stands. We read k and k1, as its second sum and (3.21) do.
  - id: transform_prey
    where: section 3.2, (3.21)
    quantity: formula
    context: tanner
    each: *first_terms
    of: transform(u, k + 1)
    printed: >-
      (transform(u, k) + (1 - a1)*sum(transform(u, j)*transform(u, k - j), j, 0, k)
      - sum(sum(transform(u, j)*transform(u, i - j)*transform(u, k - i), j, 0, i), i, 0, k)
      - sum(transform(u, j)*transform(v, k - j), j, 0, k)
      - sum((k - j + 1)*transform(u, j)*transform(u, k - j + 1), j, 1, k))/((u + a1)*(k + 1))
    expect: discrepant
    cause: {replace: {"(transform(u, k) +": "(a1*transform(u, k) +"}}
    note: The inner sum is printed up to k. We drop its terms with a negative index.
  - id: transform_predator
    where: section 3.2, (3.21)
    quantity: formula
    context: tanner
    each: *first_terms
    of: transform(v, k + 1)
    printed: >-
      (r1*sum(transform(u, j)*transform(v, k - j), j, 0, k)
      - b1*sum(transform(v, k)*transform(v, k - j), j, 0, k)
      - sum(transform(u, j)*transform(v, k - j + 1), j, 1, k))/(u*(k + 1))
    expect: discrepant
    cause:
      guess: true
      replace:
        transform(v, k)*: transform(v, j)*
        "- sum(": "- sum((k - j + 1)*"

  # Chapter 3, section 3
  - id: benchmark_point
    where: section 3.3
    case: benchmark
    quantity: equilibrium
    printed: {N: 2, P: 1}
    expect: reproduced
  - id: benchmark_jacobian
    where: section 3.3
    quantity: formula
    model: lotka_volterra
    at: &benchmark {a: 1, b: 1, c: 1, d: 2}
    of: jacobian
    printed: [[1 - P, -N], [P, N - 2]]
    expect: reproduced
  - id: benchmark_orbits
    where: section 3.3, (3.22)
    quantity: formula
    model: lotka_volterra
    signed: [z]
    at: *benchmark
    of: {characteristic: "at(at(characteristic(z), N, 2), P, 1)", slope: rhs(P)/rhs(N), H: first_integral}
    printed: {characteristic: z^2 + 2, slope: P*(N - 2)/(N*(1 - P)), H: N + P - ln(N^2*P)}
    expect: reproduced
  - id: benchmark_code
    where: the appendix, the programs for Euler and Runge-Kutta
    quantity: formula
    model: lotka_volterra
    at: *benchmark
    of: {N: rhs(N), P: rhs(P)}
    printed: {N: N - N*P, P: -2*P + N*P}
    expect: reproduced
  - id: benchmark_eigenvalues
    where: section 3.3
    case: benchmark
    quantity: eigenvalues
    printed: ±sqrt(2)
    expect: discrepant
    correct: [1.41421356237i, -1.41421356237i]
    cause: {replace: {sqrt(2): sqrt(2)*i}}
  - {id: benchmark_centre, where: section 3.3, case: benchmark, quantity: stability, printed: centre, expect: reproduced}
  - id: benchmark_invariant
    where: section 3.3
    item: figure_3_1
    case: benchmark
    quantity: value
    point: initial
    of: first_integral
    printed: 1.920558458
    expect: reproduced
  - &euler_orbit
    id: euler_orbit
    where: Figure 3.1
    item: figure_3_1
    case: benchmark
    quantity: behaviour
    method: euler
    step: 0.05
    time: 30
    printed: spirals outward
    expect: reproduced
  - {<<: *euler_orbit, id: euler_series, where: Figure 3.2, item: figure_3_2}
  - &euler_table
    id: euler_ends
    where: Table 3.1
    item: table_3_1
    case: benchmark
    quantity: end_values
    variable: N
    time: 30
    method: euler
    steps: [0.0002, 0.0001, 0.00005, 0.000025, 0.0000125, 0.00000625, 0.000003125, 0.0000015625]
    printed: [1.70317240694349, 1.7074507731644, 1.70958325942551, 1.71064782445216, 1.71117968695766, 1.71144551314872, 1.7115783999715, 1.711644837]
    expect: {1: approximate, 3: approximate, 4: approximate, 5: approximate, 6: approximate}
    correct: {1: 1.703172406943454, 3: 1.709583259425716, 4: 1.710647824452219, 5: 1.711179686957875, 6: 1.711445513148917}
    note: &doubles >-
      Nothing is miscalculated. The appendix's operations in double precision, shown to 16 digits and cut
      to 15, give this entry to its last printed digit (tests/test_nixon_tables.py).
  - <<: *euler_table
    id: euler_orders
    quantity: convergence_orders
    printed: [1.004524, 1.002272, 1.001139, 1.00057, 1.000285, 1.000143]
    expect: reproduced
    correct: {}
    note: &from_doubles >-
      Nothing is miscalculated. End values from the appendix's operations in double precision, shown to 16
      digits and cut to 15, give this order to its last printed digit (tests/test_nixon_tables.py).
  - id: symplectic_step
    where: section 3.3, from (3.2)
    quantity: formula
    model: lotka_volterra
    symbols: [h, N_next]
    at: *benchmark
    solve: {N_next: "N + h*at(rhs(N), N, N_next) - N_next"}
    of: {N: N_next, P: "P + h*at(rhs(P), N, N_next)"}
    printed: {N: N/(1 - h*(1 - P)), P: P + h*P*(N_next - 2)}
    expect: reproduced
  - {<<: *euler_orbit, id: symplectic_orbit, where: Figure 3.3, item: figure_3_3, method: symplectic_euler, printed: closed orbit}
  - {<<: *euler_orbit, id: symplectic_series, where: Figure 3.4, item: figure_3_4, method: symplectic_euler, printed: closed orbit}
  - &symplectic_table
    id: symplectic_ends
    where: Table 3.2
    item: table_3_2
    case: benchmark
    quantity: end_values
    variable: N
    time: 30
    method: symplectic_euler
    implicit: N
    steps: [0.2, 0.1, 0.05, 0.025, 0.0125, 0.00625, 0.003125, 0.0015625, 0.00078125, 0.000390625]
    printed: [2.2214678936924, 1.91548874804142, 1.80304730129942, 1.75498786555181, 1.73278001443471, 1.72210662751385, 1.71687460626475, 1.714284403, 1.712995709, 1.712352958]
    expect: {2: approximate, 5: approximate, 6: approximate}
    correct: {2: 1.915488748041427, 5: 1.732780014434731, 6: 1.722106627513867}
    note: *doubles
  - <<: *symplectic_table
    id: symplectic_orders
    quantity: convergence_orders
    printed: [1.444259406, 1.226282, 1.11375, 1.057052, 1.028578, 1.014303, 1.007155, 1.003579]
    expect: reproduced
    correct: {}
    note: *from_doubles
  - {<<: *euler_orbit, id: rk4_orbit, where: Figure 3.5, item: figure_3_5, method: rk4, printed: closed orbit}
  - {<<: *euler_orbit, id: rk4_series, where: Figure 3.6, item: figure_3_6, method: rk4, printed: closed orbit}
  - &rk4_table
    id: rk4_ends
    where: Table 3.3
    item: table_3_3
    case: benchmark
    quantity: end_values
    variable: N
    time: 30
    method: rk4
    steps: [0.2, 0.1, 0.05, 0.025, 0.0125, 0.00625, 0.003125, 0.0015625]
    printed: [1.71077297600439, 1.71163431095166, 1.71170593239339, 1.71171091989022, 1.7117112469541, 1.7117112678659, 1.7117112691874, 1.7117112692705]
    expect: {1: approximate, 2: approximate}
    correct: {1: 1.710772976004397, 2: 1.711634310951669}
    note: *doubles
  - <<: *rk4_table
    id: rk4_orders
    quantity: convergence_orders
    printed: [3.588111, 3.844004, 3.930672, 3.967187, 3.984011, 3.991586]
    expect: {4: approximate, 5: approximate, 6: approximate}
    correct: {4: 3.96718479610, 5: 3.98402121618, 6: 3.99211396145}
    note: *from_doubles
  - id: euler_long_step
    where: section 3.3.1
    case: benchmark
    quantity: behaviour
    method: euler
    step: 0.2
    time: 30
    says: Explicit Euler gives no solution at the step 0.2.
    printed: breaks down
    expect: reproduced

  # Chapter 3, section 4
  - id: tanner_code
    where: the appendix, the programs for the Holling-Tanner model
    quantity: formula
    context: tanner
    let: {a: a1, b: b1}
    of: {u: rhs(u), v: rhs(v)}
    printed: {u: u*(1 - u) - u*v/(a + u), v: v*(r1 - b*v/u)}
    expect: reproduced
  - id: cycle_point
    where: section 3.4, Figure 3.7
    item: figure_3_7
    case: cycle
    quantity: equilibrium
    interior: true
    printed: {u: 0.2, v: 0.4}
    expect: reproduced
  - {id: cycle_outside, where: Figure 3.7, item: figure_3_7, case: cycle, quantity: behaviour, time: 1000, printed: limit cycle, expect: reproduced}
  - id: cycle_in_region
    where: section 3.4
    case: cycle
    context: tanner
    quantity: statement
    point: initial
    says: The parameters lie in the region of Figure 2.9.
    printed: a1 < 1 and r1 < bound
    expect: reproduced
  - id: cycle_sum
    where: section 3.4
    case: cycle
    quantity: value
    point: initial
    of: a1 + r1
    printed: 0.4
    expect: reproduced
  - id: cycle_condition
    where: section 3.4
    case: cycle
    quantity: statement
    point: initial
    says: The parameters meet (1 - a - r1)^2 - 8 a r1 <= 0, from (2.27).
    printed: (1 - a1 - r1)^2 - 8*a1*r1 <= 0
    expect: discrepant
    correct: "fails: 0.12"
    cause: {replace: {<= 0: "> 0"}}
    note: Condition (2.27) would make the equilibrium stable and exclude the cycle.
  - id: cycle_series
    where: Figure 3.8
    item: figure_3_8
    case: cycle
    quantity: behaviour
    time: 1000
    printed: limit cycle
    expect: reproduced
    note: >-
      The text has the populations oscillate between two limit cycles. We read those as the two curves of the
      time series, which lie on one cycle. No second cycle is seen in the phase plane.
  - {id: cycle_inside, where: Figure 3.9, item: figure_3_9, case: cycle_inside, quantity: behaviour, time: 1000, printed: limit cycle, expect: reproduced}
  - id: cycle_any_start
    where: section 3.4
    item: figure_3_9
    case: cycle
    quantity: behaviour
    time: 1500
    samples: 20
    starts: [0.02, 2]
    says: Any positive start away from the equilibrium leads to the limit cycle.
    printed: limit cycle
    expect: reproduced
    note: Sampled starts stand in for the claim, since we have no proof that the cycle is the only one.
  - {id: cycle_exists, where: section 3.4, item: figure_3_7, case: cycle, quantity: theorem, printed: has a cycle, expect: reproduced}
  - id: gasull_outside
    where: section 3.4
    case: gasull
    context: tanner
    quantity: statement
    point: initial
    says: The parameter r1 lies outside the region for limit cycles.
    printed: r1 > bound
    expect: discrepant
    correct: "fails: 0.2 against 0.2143593539"
    note: The equilibrium is stable for the other reason given, that it lies below alpha1.
  - id: gasull_root
    where: section 3.4
    case: gasull
    context: tanner
    quantity: value
    point: initial
    of: alpha1
    printed: 0.1
    expect: reproduced
  - id: gasull_stable
    where: section 3.4
    item: figure_3_10
    case: gasull
    context: tanner
    quantity: statement
    interior: true
    says: The equilibrium lies below alpha1, and is stable.
    printed: 0 < u < alpha1 and stable
    expect: reproduced
  - id: gasull_point
    where: section 3.4
    item: figure_3_11
    case: gasull
    quantity: equilibrium
    interior: true
    printed: {u: 0.0899872, v: 0.2638920821}
    expect: {v: approximate}
    correct: {v: 0.263892058936}
  - {id: gasull_orbit, where: Figure 3.10, item: figure_3_10, case: gasull, quantity: behaviour, time: 2000, printed: converges, expect: reproduced}
  - {id: gasull_other_orbit, ours: true, where: Figure 3.10, item: figure_3_10, case: gasull_inside, quantity: behaviour, time: 2000, printed: converges, expect: reproduced}
  - {id: gasull_close_up, where: Figure 3.11, item: figure_3_11, case: gasull, quantity: stability, interior: true, printed: stable spiral, expect: reproduced}
  - {id: gasull_series, where: Figure 3.12, item: figure_3_12, case: gasull, quantity: behaviour, time: 2000, printed: converges, expect: reproduced}

index:
  (1.1): the definition of Malthus's model
  (1.2): [malthus_solution, malthus_fate]
  (1.3): [verhulst_limit, verhulst_slowing]
  (1.4): [verhulst_divided, verhulst_reciprocal]
  (1.5): [verhulst_integrated]
  (1.6): [verhulst_solution]
  (1.7): [verhulst_solution]
  (1.8): the definition of the Lotka-Volterra model
  (1.9): [species_alone]
  (1.10): [species_alone, malthus_solution]
  (1.11): [bounded_prey_alone, bounded_stable]
  (1.12): the definition of the Leslie-Gower model
  (1.13): the definition of the type II response
  (1.14): the definition of the Gause model
  (1.15): [rosenzweig_terms]
  (2.1): the definition of a planar system
  (2.2): [orbit_equation]
  Types of critical point, unnumbered: [hessian_test, node, saddle, spiral, centre, star, improper]
  Theorem 1.1: [theorem_1_1]
  Theorem 1.2: [theorem_1_2]
  Lemma 1.3: [lemma_1_3]
  (2.3): [lemma_1_3_function]
  (2.4): [green]
  (2.5): a step in the proof of Lemma 1.3
  Theorem 1.4: [theorem_1_4]
  Definition 1.9: [hopf_definition]
  (2.6): [lotka_volterra_units, lotka_volterra_scaling]
  (2.7): [lotka_volterra_scaling]
  (2.8): [scaled_orbits, separated]
  (2.9): [invariant, closed_orbits]
  (2.10): [invariant_derivatives]
  Stability of (2.7), unnumbered: [origin_jacobian, origin_saddle, origin_growth, centre_shifted, centre_jacobian, centre_eigenvalues, dimensional_period]
  (2.11): [bounded_units, bounded_scaling, bounded_point_in_text, bounded_point, bounded_exists, bounded_jacobian, bounded_origin, bounded_axis, bounded_axis_type]
  (2.12): [bounded_interior_jacobian, bounded_eigenvalues, bounded_stable]
  (2.13): the definition of the Holling-Tanner model
  (2.14): [tanner_substituted, tanner_scaling]
  (2.15): [leslie_gower_scaling, tanner_positive, tanner_bounded]
  (2.16): [general_point, tanner_interior, general_jacobian]
  (2.17): [general_jacobian_substituted, isocline_slope, general_jacobian_at_rest, general_characteristic]
  (2.18): [general_stable, spiral_or_node]
  (2.19): [general_stable, spiral_or_node]
  Proposition 3.1: [proposition_3_1, lyapunov_rate]
  (2.20): [lyapunov_gradient]
  (2.21): [shifted_predator]
  (2.22): [falling_isocline]
  (2.23): [tanner_quadratic, tanner_jacobian, tanner_axis, tanner_axis_saddle, tanner_isocline]
  (2.24): [tanner_trace]
  (2.25): [tanner_trace, tanner_stable]
  (2.26): [tanner_stable]
  (2.27): [tanner_no_roots, cycle_condition]
  (2.28): [tanner_factors, tanner_unstable]
  (2.29): [hopf_jacobian, hopf_growth_rate, hopf_prey, hopf_two_points, hopf_expanded, hopf_discriminant, hopf_region]
  (2.30): [lienard_terms]
  (2.31): [lienard_terms]
  Lemma 3.2: [lemma_3_2, lemma_3_2_applies]
  (2.32): [lienard_time, lienard_weight]
  (2.33): [lemma_3_2, lienard_damping, lienard_force]
  (2.34): [lienard_at_rest, dulac_products, dulac, no_cycles, globally_stable]
  (3.1): [euler_orders, symplectic_orders, rk4_orders]
  (3.2): [symplectic_step]
  Runge-Kutta methods, unnumbered: [runge_kutta, tableau]
  Truncation errors and the general tableau, unnumbered: definitions, whose indices are loose and are not checked
  (3.3): the definition of an initial value problem
  The table of transforms: [transform_rules, transform_exponential]
  (3.4): [transform_centre]
  (3.5): equation (1.8) again
  (3.6): [transform_lotka_volterra]
  (3.7): [transform_lotka_volterra]
  (3.8): the definition of the piecewise series for N
  (3.9): the definition of the piecewise series for P
  (3.10): [transform_lotka_volterra, transform_restart]
  (3.11): [transform_bounded]
  (3.12): the definition of the piecewise series for N
  (3.13): the definition of the piecewise series for P
  (3.14): [transform_bounded]
  (3.15): the form of equation to which (3.16) applies
  (3.16): [transform_quotient]
  (3.17): [tanner_as_quotients]
  (3.18): [tanner_as_quotients]
  (3.19): the definition of the piecewise series for u
  (3.20): the definition of the piecewise series for v
  (3.21): [transform_prey, transform_predator, transform_restart]
  (3.22): [benchmark_point, benchmark_jacobian, benchmark_orbits, benchmark_eigenvalues, benchmark_centre, benchmark_invariant]
  The appendix: [hopf_region_code, figure_2_7_code, figure_2_8_code, benchmark_code, symplectic_step, tanner_code]
