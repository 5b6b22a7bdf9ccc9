format: 1
title: An investigation into Predator-prey systems
citation:
  authors: ["Nixon, Isaac Joel Nathanael"]
  year: 2015
  source: Dissertation, University of Chester
note: >-
  Sections are cited as chapter.section. The dissertation writes a and b for a1 and b1 in places. The
  textbook theorems that it quotes are checked on a class of systems, which each claim names.

models:
  # System (2.15). Linear f and g can take any value and slope at a point, so results on the
  # Jacobian hold for all f and g.
  generalised:
    equations:
      u: u*(f0 + f1*u) - (g0 + g1*u)*v
      v: v*(r1 - b1*v/u)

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
    label: Figure 2.8, scaled
    model: lotka_volterra_scaled
    parameters: {alpha: 0.015/0.4}
    initial: {u: 0.3*100/0.015, v: 0.013*50/0.4}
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
  general_rest: {context: general, solve: {v: growth(v), f0: growth(u)}, given: [g > 0]}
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
  # Any point, beside the equilibrium (us, vs).
  lyapunov_function:
    context: tanner
    symbols: [us, vs]
    region: {us: [0.01, 1]}
    solve: {vs: "at(at(growth(u), u, us), v, vs)", b1: "at(at(growth(v), u, us), v, vs)"}
    let:
      c: us/(b1*vs)
      V: (u - us) + (a1 - us)*log(u/us) + a1*us*(1/u - 1/us) + c*(v - vs - vs*log(v/vs))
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
      what a double can hold, so that run is made and drawn in logarithms. The appendix code exchanges c
      and d, and the two starting values.
    assumed: The horizon of the first panel. The second has the 200 of the appendix.
    panels:
      - {show: series, title: as captioned, log: true, runs: [{case: caption_2_7, time: 9000, logarithms: true}]}
      - {show: series, title: as coded in the appendix, runs: [{case: appendix, time: 200}]}
  figure_2_8:
    caption: >-
      The closed orbit of the Lotka-Volterra model. The printed H belongs to the caption's values. The
      appendix code exchanges c and d.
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
      a.period.cycle: [24.3452318, 24.3452319]
      a.multiplier.cycle: [0.605632, 0.605634]
      b.hopf.1: [0.0740740740, 0.0740740741]
      b.hopf.2: [0.1249999999, 0.1250000001]

findings:
  - says: >-
      The convergence tables and both Holling-Tanner examples reproduce, but the reasons given for the
      examples are wrong: one fails the condition quoted for it, and the other lies inside the Hopf region.
    claims: [rk4_orders, cycle_condition, gasull_outside]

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
    note: The next steps use the right form.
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
    says: The population tends to K, and its growth rate per head falls on the way up.
    printed: (N > K implies rhs(N) < 0) and (N < K implies rhs(N) > 0 and rate(growth(N)) < 0)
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
  - {id: node, where: Figure 2.1, item: figure_2_1, case: node, quantity: stability, printed: stable node, expect: reproduced}
  - {id: saddle, where: Figure 2.2, item: figure_2_2, case: saddle, quantity: stability, printed: saddle, expect: reproduced}
  - {id: spiral, where: Figure 2.3, item: figure_2_3, case: spiral, quantity: stability, printed: stable spiral, expect: reproduced}
  - {id: spiral_orbit, where: Figure 2.3, item: figure_2_3, case: spiral, quantity: behaviour, time: 25, printed: spirals inward, expect: reproduced}
  - {id: centre, where: Figure 2.4, item: figure_2_4, case: centre, quantity: stability, printed: centre, expect: reproduced}
  - {id: centre_orbit, where: Figure 2.4, item: figure_2_4, case: centre, quantity: behaviour, time: 40, printed: closed orbit, expect: reproduced}
  - {id: star, where: Figure 2.5, item: figure_2_5, case: star, quantity: stability, printed: unstable star node, expect: reproduced}
  - {id: improper, where: Figure 2.6, item: figure_2_6, case: improper, quantity: stability, printed: stable improper node, expect: reproduced}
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
    quantity: behaviour
    model: bounded_lotka_volterra_scaled
    time: 300
    samples: 30
    seed: 13
    says: A Dulac function excludes cycles (for system (2.11), which has the function 1/(uv)).
    printed: converges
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
    quantity: behaviour
    context: tanner_rest
    given: [trace > 0.02]
    region: {a1: [0.1, 1], r1: [0.05, 1], u: [0.1, 0.5]}
    time: 1000
    samples: 20
    starts: [0.05, 1]
    seed: 14
    says: A bounded orbit that avoids equilibria tends to a cycle (for system (2.14) with an unstable equilibrium).
    printed: limit cycle
    expect: reproduced
  - id: hopf_definition
    where: chapter 2, Definition 1.9
    quantity: statement
    context: linear
    solve: {a22: trace}
    says: An equilibrium with zero trace is a Hopf point.
    printed: discriminant < 0
    expect: discrepant
    correct: fails
    cause: {given: [det > 0]}
    note: The dissertation applies it only where the determinant is positive.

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
  - id: scaled_orbits
    where: section 2.2, (2.8)
    quantity: formula
    context: scaled
    of: rhs(v)/rhs(u)
    printed: alpha*v*(u - 1)/(u*(1 - v))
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
    note: H is conserved and strictly convex, with a minimum, so its level sets are closed curves.
  - id: figure_2_7_periodic
    where: Figure 2.7
    item: figure_2_7
    case: caption_2_7
    quantity: behaviour
    logarithms: true
    time: 20000
    printed: closed orbit
    expect: reproduced
  - id: figure_2_8_invariant
    where: Figure 2.8
    item: figure_2_8
    case: scaled_2_8
    quantity: value
    point: initial
    of: first_integral
    printed: 75.85445834
    expect: reproduced
    note: With the caption's c and d. The appendix code exchanges them.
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
    says: Near the origin both x and y grow exponentially.
    printed: J11 > 0 and J22 > 0
    expect: discrepant
    correct: fails
    cause: {says: y decays, replace: {J22 > 0: J22 < 0}}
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
    expect: {step: discrepant}
    cause: {replace: {c/r: c/a}}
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
  - id: tanner_bounded
    where: section 2.3.2
    quantity: statement
    context: tanner
    says: Solutions are positive and bounded (for the type II response).
    printed: >-
      at(rhs(v), v, 0) == 0 and at(rhs(u), u, 0) == 0
      and (u >= 1 implies rhs(u) < 0) and (u <= 1 and v > r1/b1 implies rhs(v) < 0)
    expect: reproduced
    note: Every orbit enters this rectangle and stays.
  - id: general_jacobian
    where: section 2.3.2, after (2.16)
    quantity: formula
    context: general
    of: jacobian
    printed: [[f - u*f_slope - g_slope*v, -g], [b1*(v/u)^2, r1 - 2*b1*v/u]]
    expect: {1.1: discrepant}
    cause: {replace: {f - u*f_slope: f + u*f_slope}}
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
    context: general_rest
    given: [stable]
    let: {radicand: (r1 - g*h_slope)^2 - 4*r1*g*(r1/b1 - h_slope)}
    says: The point is a spiral if the radicand is positive, and a node if it is negative.
    printed: radicand > 0 iff discriminant < 0
    expect: discrepant
    correct: fails
    cause: {says: the two cases are exchanged, replace: {radicand > 0: radicand < 0}}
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
    of: {step: rate(V), result: rate(V)}
    printed:
      step: (u - us)/u*(h - vs) - (v - vs)^2*us/(b1*u*vs)
      result: (u - us)/u*(h - vs) - c*b1*(v - vs)^2/u
    expect: {step: discrepant}
    cause: {replace: {b1*u*vs: u*vs}}
  - id: proposition_3_1
    where: chapter 2, Proposition 3.1, (2.22), and section 2.3.4
    quantity: statement
    context: lyapunov_function
    given: [a1 >= 1, u != us]
    says: If the prey isocline does not rise, as for a1 >= 1, the equilibrium is globally stable.
    printed: diff(h, u) < 0 and (u - us)*(h - vs) < 0
    expect: reproduced
    note: For the type II response. This is (2.22), under which the derivative of V is negative.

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
    of: {h: h, slope: "diff(h, u)", R: "r1/b1 - diff(h, u)"}
    printed: {h: (1 - u)*(a1 + u), slope: -2*u - a1 + 1, R: (u^2 + a1)/u}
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
    where: section 2.3.4, (2.25) to (2.27)
    quantity: statement
    context: tanner_rest
    says: The equilibrium is stable if Q > 0, which holds under (2.26) and under (2.27).
    printed: (Q > 0 iff stable) and (a1 + r1 >= 1 or Delta < 0 implies stable)
    expect: reproduced
    note: The equality in (2.27) is left out, since Q then has a double root.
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
  - id: hopf_discriminant
    where: section 2.3.5
    quantity: formula
    context: tanner
    of: Delta
    printed: r1^2 + (-6*a1 - 2)*r1 + (a1^2 - 2*a1 + 1)
    expect: reproduced
  - id: hopf_region
    where: section 2.3.5, (2.29), and Figure 2.9
    item: figure_2_9
    quantity: statement
    context: tanner
    says: Inside the region (2.29) the trace vanishes at two positive values of u, and outside it at none.
    printed: r1 < bound and a1 < 1 iff Delta > 0 and a1 + r1 < 1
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
    context: lienard
    let: {psi: 0}
    of: {f: f_bar, g: g_bar}
    printed:
      f: (diff(f0, u)*f1 - diff(f1, u)*f0 + g2*f0 - f1*g2*psi)/(f1^2*omega)
      g: (f1*(g1*psi) + g2*f0)/(f1^2*omega)
    expect: {g: discrepant}
    cause: {replace: {g1*psi: g1 + g2*psi}}
    note: For system (2.14) and the orbit psi = 0, which is the use made of the lemma.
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
    cause: {replace: {-r1/(u*v^2) - (b1: -a1*r1/(u*v^2) + (-r1}}
  - id: no_cycles
    where: section 2.3.5
    quantity: statement
    context: tanner
    let: *dulac
    given: [r1 > bound or a1 >= 1 or r1 >= 1]
    says: There are no limit cycles for r1 >= 1, nor anywhere outside the region of Figure 2.9.
    printed: by_u + by_v < 0
    expect: reproduced
    note: By Dulac's criterion.
  - id: globally_stable
    where: section 2.3.5
    quantity: behaviour
    context: tanner
    given: [r1 > bound]
    region: {a1: [0.1, 2], r1: [0.1, 2], b1: [0.05, 2]}
    time: 500
    samples: 30
    seed: 35
    says: Where Q is never negative, every positive orbit converges.
    printed: converges
    expect: reproduced

  # Chapter 3, section 2
  - id: runge_kutta
    where: section 3.2
    quantity: formula
    model: malthus
    symbols: [h]
    let:
      k1: rhs(N)
      k2: at(rhs(N), N, N + h*k1/2)
      k3: at(rhs(N), N, N + h*k2/2)
      k4: at(rhs(N), N, N + h*k3)
    of: {euler: "sum(transform(N, j)*h^j, j, 0, 1)", rk4: "sum(transform(N, j)*h^j, j, 0, 4)"}
    printed: {euler: N + h*k1, rk4: N + h*(k1 + 2*k2 + 2*k3 + k4)/6}
    expect: reproduced
    note: On a linear equation each step is the Taylor polynomial of the method's order.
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
      Text extraction could be the cause. The factor in a62 is a63, whose column is missing, and bhat5
      has a doubled slash, which we read as one. The library's tableau meets all its order conditions.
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
  - <<: *euler_table
    id: euler_orders
    quantity: convergence_orders
    printed: [1.004524, 1.002272, 1.001139, 1.00057, 1.000285, 1.000143]
    expect: reproduced
    correct: {}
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
  - <<: *symplectic_table
    id: symplectic_orders
    quantity: convergence_orders
    printed: [1.444259406, 1.226282, 1.11375, 1.057052, 1.028578, 1.014303, 1.007155, 1.003579]
    expect: reproduced
    correct: {}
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
  - <<: *rk4_table
    id: rk4_orders
    quantity: convergence_orders
    printed: [3.588111, 3.844004, 3.930672, 3.967187, 3.984011, 3.991586]
    expect: {4: approximate, 5: approximate, 6: approximate}
    correct: {4: 3.96718479610, 5: 3.98402121618, 6: 3.99211396145}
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
    item: figure_3_7
    case: cycle
    context: tanner
    quantity: statement
    point: initial
    says: The parameters lie in the region of Figure 2.9.
    printed: a1 < 1 and r1 < bound
    expect: reproduced
  - id: cycle_sum
    where: section 3.4
    item: figure_3_7
    case: cycle
    quantity: value
    point: initial
    of: a1 + r1
    printed: 0.4
    expect: reproduced
  - id: cycle_condition
    where: section 3.4
    item: figure_3_7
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
    note: The text speaks of two limit cycles. We read those as the two populations on one cycle.
  - {id: cycle_inside, where: Figure 3.9, item: figure_3_9, case: cycle_inside, quantity: behaviour, time: 1000, printed: limit cycle, expect: reproduced}
  - id: cycle_any_start
    where: section 3.4
    item: figure_3_9
    case: cycle
    quantity: behaviour
    time: 1500
    samples: 20
    starts: [0.02, 2]
    says: Every positive start leads to the limit cycle.
    printed: limit cycle
    expect: reproduced
  - id: gasull_outside
    where: section 3.4
    item: figure_3_10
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
    item: figure_3_10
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
  - {id: gasull_other_orbit, where: Figure 3.10, item: figure_3_10, case: gasull_inside, quantity: behaviour, time: 2000, printed: converges, expect: reproduced}
  - {id: gasull_close_up, where: Figure 3.11, item: figure_3_11, case: gasull, quantity: stability, interior: true, printed: stable spiral, expect: reproduced}
  - {id: gasull_series, where: Figure 3.12, item: figure_3_12, case: gasull, quantity: behaviour, time: 2000, printed: converges, expect: reproduced}

index:
  (1.1): the definition of Malthus's model
  (1.2): [malthus_solution, malthus_fate]
  (1.3): [verhulst_limit]
  (1.4): [verhulst_divided, verhulst_reciprocal]
  (1.5): the integrating factor, a step towards (1.6)
  (1.6): [verhulst_solution]
  (1.7): [verhulst_solution]
  (1.8): the definition of the Lotka-Volterra model
  (1.9): [species_alone]
  (1.10): [species_alone, malthus_solution]
  (1.11): [bounded_prey_alone, bounded_stable]
  (1.12): the definition of the Leslie-Gower model
  (1.13): the definition of the type II response
  (1.14): the definition of the Gause model
  (1.15): the definition of the Rosenzweig-MacArthur model, with a for the r above it
  (2.1): the definition of a planar system
  (2.2): [orbit_equation]
  Types of critical point, unnumbered: [hessian_test, node, saddle, spiral, centre, star, improper]
  Theorem 1.1: [theorem_1_1]
  Theorem 1.2: [theorem_1_2]
  Lemma 1.3: [lemma_1_3]
  (2.3): the definition of the Dulac expression
  (2.4): [green]
  (2.5): a step in the proof of Lemma 1.3
  Theorem 1.4: [theorem_1_4]
  Definition 1.9: [hopf_definition]
  (2.6): [lotka_volterra_scaling]
  (2.7): [lotka_volterra_scaling]
  (2.8): [scaled_orbits]
  (2.9): [invariant, closed_orbits]
  (2.10): [invariant_derivatives]
  Stability of (2.7), unnumbered: [origin_jacobian, origin_saddle, origin_growth, centre_jacobian, centre_eigenvalues, dimensional_period]
  (2.11): [bounded_scaling, bounded_point_in_text, bounded_point, bounded_exists, bounded_jacobian, bounded_origin, bounded_axis, bounded_axis_type]
  (2.12): [bounded_interior_jacobian, bounded_eigenvalues, bounded_stable]
  (2.13): the definition of the Holling-Tanner model
  (2.14): [tanner_scaling]
  (2.15): [leslie_gower_scaling, tanner_bounded]
  (2.16): [general_point, tanner_interior, general_jacobian]
  (2.17): [isocline_slope, general_jacobian_at_rest, general_characteristic]
  (2.18): [general_stable, spiral_or_node]
  (2.19): [general_stable, spiral_or_node]
  Proposition 3.1: [proposition_3_1, lyapunov_rate]
  (2.20): [lyapunov_gradient]
  (2.21): [shifted_predator]
  (2.22): [proposition_3_1]
  (2.23): [tanner_quadratic, tanner_jacobian, tanner_axis, tanner_axis_saddle, tanner_isocline]
  (2.24): [tanner_trace]
  (2.25): [tanner_trace, tanner_stable]
  (2.26): [tanner_stable]
  (2.27): [tanner_stable, cycle_condition]
  (2.28): [tanner_factors, tanner_unstable]
  (2.29): [hopf_jacobian, hopf_growth_rate, hopf_prey, hopf_discriminant, hopf_region]
  (2.30): [lienard_terms]
  (2.31): [lienard_terms]
  Lemma 3.2: [lemma_3_2]
  (2.32): [lienard_time, lienard_weight]
  (2.33): [lemma_3_2, lienard_damping, lienard_force]
  (2.34): [lienard_at_rest, dulac, no_cycles, globally_stable]
  (3.1): [euler_orders, symplectic_orders, rk4_orders]
  (3.2): [symplectic_step]
  Runge-Kutta methods, unnumbered: [runge_kutta, tableau]
  (3.3): the definition of an initial value problem
  The table of transforms: [transform_rules, transform_exponential]
  (3.4): the definition of the series on one interval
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
