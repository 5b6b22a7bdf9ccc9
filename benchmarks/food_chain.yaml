# The food chain of Hastings and Powell (1991), on its chaotic attractor.
models:
  chain:
    equations:
      x: x*(1 - x) - a1*x*y/(1 + b1*x)
      y: a1*x*y/(1 + b1*x) - a2*y*z/(1 + b2*y) - d1*y
      z: a2*y*z/(1 + b2*y) - d2*z
cases:
  teacup:
    model: chain
    parameters: {a1: 5, b1: 3, a2: 0.1, b2: 2, d1: 0.4, d2: 0.01}
    initial: {x: 0.8, y: 0.2, z: 8}
