# The worked example of docs/check.md. The first value is from the test log of AUTO-07p's demo
# pp2, and the second from the reference solution of DETEST's problem B1.
title: A harvested prey, and a test problem

models:
  harvested:
    equations:
      prey: 3*prey*(1 - prey) - prey*predator - quota*(1 - exp(-5*prey))
      predator: predator*(3*prey - 1)

cases:
  fishery:
    model: harvested
    parameters: {quota: 0.65}
    initial: {prey: 0.33, predator: 0.4}
  b1:
    model: lotka_volterra  # from the library
    parameters: {a: 2, b: 2, c: 1, d: 1}
    initial: {N: 1, P: 3}

claims:
  - id: onset
    case: fishery
    quantity: hopf
    vary: quota
    between: [0.6, 0.7]
    printed: 0.671594
  - id: b1
    case: b1
    quantity: state
    time: 20
    printed: {N: 0.676187601, P: 0.186081610}
