# Values published outside the five papers. `where` names each source. Values that the source gives
# to more digits than can be decided are rounded here. The MatCont values are as quoted by others.
# docs/examples/harvesting.yaml has two more, from AUTO-07p and DETEST.
title: Published benchmarks

models:
  robertson:
    equations:
      a: -0.04*a + 1e4*b*c
      b: 0.04*a - 1e4*b*c - 3e7*b^2
      c: 3e7*b^2
  hires:
    equations:
      y1: -1.71*y1 + 0.43*y2 + 8.32*y3 + 0.0007
      y2: 1.71*y1 - 8.75*y2
      y3: -10.03*y3 + 0.43*y4 + 0.035*y5
      y4: 8.32*y2 + 1.71*y3 - 1.12*y4
      y5: -1.745*y5 + 0.43*y6 + 0.43*y7
      y6: -280*y6*y8 + 0.69*y4 + 1.71*y5 - 0.43*y6 + 0.69*y7
      y7: 280*y6*y8 - 1.81*y7
      y8: -280*y6*y8 + 1.81*y7
  van_der_pol:
    equations: {x: v, v: mu*(1 - x^2)*v - x}
  lorenz:
    equations: {x: 10*(y - x), y: x*(rho - z) - y, z: x*y - 8/3*z}
  henon:
    kind: map
    equations: {x: 1 + y - a*x^2, y: b*x}
  logistic:
    kind: map
    equations: {x: A*x*(1 - x)}
  catalytic:
    equations:
      x: 2*2.5*(1 - x - y - s)^2 - 2*x^2 - 10*x*y
      y: q2*(1 - x - y - s) - 0.1*y - 10*x*y
      s: 0.0675*(1 - x - y - s) - 0.4*0.0675*s
  predation:
    kind: map
    equations: {x: a*x*(1 - x) - 3*x*y/(1 + x), y: 3.5*x*y/(1 + x)}
  delayed:
    kind: map
    equations: {x: r*x*(1 - y), y: x}

cases:
  predation: {model: predation, parameters: {a: 4.1}, initial: {x: 0.5, y: 0.5}}
  delayed: {model: delayed, parameters: {r: 1.8}, initial: {x: 0.5, y: 0.5}}
  robertson: {model: robertson, initial: {a: 1, b: 0, c: 0}}
  hires: {model: hires, initial: {y1: 1, y2: 0, y3: 0, y4: 0, y5: 0, y6: 0, y7: 0, y8: 0.0057}}
  gentle: {model: van_der_pol, parameters: {mu: 1}, initial: {x: 0.5, v: 0}}
  on_cycle: {model: van_der_pol, parameters: {mu: 1}, initial: {x: 2.00861986087484313650940188, v: 0}}
  relaxing: {model: van_der_pol, parameters: {mu: 1000}, initial: {x: 2, v: 0}}
  orbit_ab: {model: lorenz, parameters: {rho: 28}, initial: {x: -13.763610682134, y: -19.578751942452, z: 27}}
  orbit_aab: {model: lorenz, parameters: {rho: 28}, initial: {x: -12.595115397689, y: -16.970525307084, z: 27}}
  butterfly: {model: lorenz, parameters: {rho: 28}, initial: {x: 1, y: 1, z: 1}}
  henon: {model: henon, parameters: {a: 1.4, b: 0.3}, initial: {x: 0, y: 0}}
  logistic: {model: logistic, parameters: {A: 4}, initial: {x: 0.3}}
  catalytic: {model: catalytic, parameters: {q2: 1.92373}, initial: {x: 0.0014673, y: 0.826167, s: 0.123119}}

claims:
  - id: robertson
    where: Test Set for IVP Solvers (University of Bari), problem ROBER
    case: robertson
    quantity: state
    time: 1e11
    printed: {a: 0.208334e-7, b: 0.833336e-13, c: 0.999999979}
  - id: hires
    where: Test Set for IVP Solvers, problem HIRES
    case: hires
    quantity: state
    time: 321.8122
    printed: {y1: 0.73713126e-3, y3: 0.58887297e-4, y6: 0.62389683e-2, y8: 0.28500016e-2}
  - id: stiff_van_der_pol
    where: Test Set for IVP Solvers, problem VDPOL with mu = 1000
    case: relaxing
    quantity: state
    time: 2000
    printed: {x: 1.706168, v: -0.892810e-3}
  - id: van_der_pol_period
    where: Amore, arXiv:2111.12198
    case: gentle
    quantity: cycle_period
    printed: 6.6632868593
  - id: van_der_pol_return
    where: the same cycle to 27 digits, as in the tests of the gosl library; doubles cannot decide it
    case: on_cycle
    quantity: state
    time: 6.6632868593231301896996820305
    printed: {x: 2.00861986087484313651}
  - id: lorenz_ab
    where: Viswanath's periodic orbit AB, which is unstable
    case: orbit_ab
    quantity: cycle_period
    printed: 1.5586522107
  - id: lorenz_aab
    where: Viswanath's periodic orbit AAB
    case: orbit_aab
    quantity: cycle_period
    printed: 2.3059072639
  - id: lorenz_exponents
    where: Sprott, Common Chaotic Systems (0.9056, 0, -14.5723)
    case: butterfly
    quantity: lyapunov_exponents
    printed: [0.9, 0.0, -14.6]
  - id: henon_exponents
    where: Sprott, Common Chaotic Systems (0.41922, -1.62319)
    case: henon
    quantity: lyapunov_exponents
    printed: [0.42, -1.62]
  - id: logistic_exponent
    where: Sprott, Common Chaotic Systems (ln 2)
    case: logistic
    quantity: lyapunov_exponents
    printed: [0.693]
  - id: catalytic_hopf
    where: Kuznetsov, MatCont Tutorial IV
    case: catalytic
    quantity: hopf
    vary: q2
    between: [1, 1.1]
    printed: 1.051557
  - id: catalytic_folds
    where: Kuznetsov, MatCont Tutorial IV
    case: catalytic
    quantity: fold
    vary: q2
    between: [1, 1.1]
    printed: 1.042049
  - id: map_point
    where: Kuznetsov, MatContM Tutorial M-II
    case: predation
    quantity: equilibrium
    printed: {x: 0.4000, y: 0.6813}
  - &torus
    id: delayed_torus
    where: Kuznetsov, MatContM Tutorial M-I
    case: delayed
    quantity: neimark_sacker
    vary: r
    between: [1.5, 2.5]
    printed: 2.0
  - {<<: *torus, id: delayed_coefficient, quantity: first_lyapunov, printed: -1.0}
