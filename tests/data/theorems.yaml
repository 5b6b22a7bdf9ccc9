# Textbook theorems. Each true one is followed by a false neighbour, which is expected to fail.
models:
  competition: {equations: {x: x*(1 - x - a*y), y: r*y*(1 - y - b*x)}}
  mutualism: {equations: {x: x*(1 - x + a*y), y: r*y*(1 - y + b*x)}}
  volterra: {equations: {x: x*(a - y), y: y*(x - d)}}
  damped: {equations: {x: x*(r - e*x - a*y), y: y*(c*x - d)}}
  enriched: {equations: {x: x*(1 - x/K) - x*y/(1 + x), y: y*(m*x/(1 + x) - d)}}
  interference: {equations: {x: x*(1 - x) - a*x*y/(1 + b*x + c*y), y: y*(e*x/(1 + b*x + c*y) - d)}}
  allee: {equations: {x: x*(x - A)*(1 - x) - x*y, y: y*(x - d)}}
  fear: {equations: {x: r*x/(1 + k*y) - m*x - a*x^2 - x*y, y: y*(c*x - d)}}
  leslie: {equations: {x: x*(1 - x) - a*x*y, y: r*y*(1 - y/x)}}
  tanner: {equations: {x: x*(1 - x) - alpha*x*y/(b + x), y: beta*y*(1 - y/x)}}
  ratio: {equations: {x: x*(1 - x) - s*x*y/(x + y), y: y*(x/(x + y) - d)}}
  herd: {equations: {x: x*(1 - x) - y*sqrt(x), y: y*(sqrt(x) - d)}}
  quota: {equations: {x: x*(1 - x) - x*y - h, y: y*(x - d)}}
  logistic: {equations: {x: r*x*(1 - x/K) - E*x}}
  chain: {equations: {x: x*(r - x - y), y: y*(x - d - z), z: z*(y - f)}}
  open_chain: {equations: {x: x*(r - y), y: y*(x - d - z), z: z*(y - f)}}
  saturating_chain:
    equations:
      x: x*(1 - x) - a*x*y/(1 + b*x)
      y: a*x*y/(1 + b*x) - c*y*z/(1 + e*y) - d*y
      z: c*y*z/(1 + e*y) - f*z
  rock_paper: {equations: {x: x*(1 - x - a*y - b*z), y: y*(1 - b*x - y - a*z), z: z*(1 - a*x - b*y - z)}}
  epidemic: {equations: {S: L - b*S*I - m*S, I: b*S*I - (g + m)*I, R: g*I - m*R}}
  closed_epidemic: {equations: {S: w*R - b*S*I, I: b*S*I - g*I, R: g*I - w*R}}
  latent: {equations: {S: L - b*S*I - m*S, E: b*S*I - (k + m)*E, I: k*E - (g + m)*I}}
  chemostat: {equations: {s: D*(1 - s) - m*s*x/(k + s), x: x*(m*s/(k + s) - D)}}

cases:
  two_cycles: {model: tanner, parameters: {alpha: 5, b: 0.1, beta: 0.2}}
  one_cycle: {model: tanner, parameters: {alpha: 2, b: 0.1, beta: 0.2}}
  calm: {model: tanner, parameters: {alpha: 0.3, b: 0.4, beta: 0.2}}
  heteroclinic: {model: rock_paper, parameters: {a: 0.8, b: 1.4}}

claims:
  - {id: weak_competition, quantity: theorem, model: competition, given: [a < 1, b < 1], printed: globally stable}
  - {id: any_competition, quantity: theorem, model: competition, given: [a*b < 1], printed: globally stable, expect: discrepant}
  - {id: competition_acyclic, quantity: theorem, model: competition, printed: no cycles}
  - {id: competition_cycle, quantity: theorem, model: competition, printed: has a cycle, expect: discrepant}
  - {id: mutual_invasion, quantity: theorem, model: competition, given: [a < 1, b < 1], printed: persistent}
  - {id: founder_control, quantity: theorem, model: competition, given: [a > 1, b > 1], printed: persistent, expect: discrepant}
  - {id: mild_mutualism, quantity: theorem, model: mutualism, given: [a*b < 1], printed: bounded}
  - {id: any_mutualism, quantity: theorem, model: mutualism, printed: bounded, expect: discrepant}
  - {id: stable_mutualism, quantity: theorem, model: mutualism, given: [a*b < 1], printed: globally stable}
  - {id: half_mild_mutualism, quantity: theorem, model: mutualism, given: [a < 1], printed: globally stable, expect: discrepant}
  - {id: volterra_positive, quantity: theorem, model: volterra, printed: positive}
  - {id: volterra_bounded, quantity: theorem, model: volterra, printed: bounded, expect: discrepant}
  - {id: volterra_cycles, quantity: theorem, model: volterra, printed: has a cycle}
  - {id: volterra_persistent, quantity: theorem, model: volterra, printed: persistent, expect: discrepant}
  - {id: damped_stable, quantity: theorem, model: damped, given: [c*r > d*e], printed: globally stable}
  - {id: volterra_stable, quantity: theorem, model: volterra, printed: globally stable, expect: discrepant}
  - {id: enriched_bounded, quantity: theorem, model: enriched, printed: bounded}
  - {id: enriched_acyclic, quantity: theorem, model: enriched, printed: no cycles, expect: discrepant}
  - {id: poor_stable, quantity: theorem, model: enriched, given: [m > d, d/(m - d) < K, K < 1 + 2*d/(m - d)], printed: globally stable}
  - {id: coexistence_stable, quantity: theorem, model: enriched, given: [m > d, d/(m - d) < K], printed: globally stable, expect: discrepant}
  - {id: rich_cycle, quantity: theorem, model: enriched, given: [m > d, K > 1 + 2*d/(m - d)], printed: has a cycle}
  - {id: coexistence_cycle, quantity: theorem, model: enriched, given: [m > d, K > d/(m - d)], printed: has a cycle, expect: discrepant}
  - {id: interference_persistent, quantity: theorem, model: interference, given: [e > d*(1 + b)], printed: persistent}
  - {id: interference_too_weak, quantity: theorem, model: interference, given: [e > d*b], printed: persistent, expect: discrepant}
  - {id: interference_bounded, quantity: theorem, model: interference, printed: bounded}
  - {id: interference_acyclic, quantity: theorem, model: interference, printed: no cycles, expect: discrepant}
  - {id: allee_bounded, quantity: theorem, model: allee, printed: bounded}
  - {id: allee_persistent, quantity: theorem, model: allee, given: [A < d, d < 1], printed: persistent, expect: discrepant}
  - {id: fear_stable, quantity: theorem, model: fear, given: [c*(r - m) > a*d], printed: globally stable}
  - {id: fear_growing_prey, quantity: theorem, model: fear, given: [r > m], printed: persistent, expect: discrepant}
  - {id: leslie_stable, quantity: theorem, model: leslie, printed: globally stable}
  - {id: tanner_stable, quantity: theorem, model: tanner, printed: globally stable, expect: discrepant}
  - {id: tanner_persistent, quantity: theorem, model: tanner, printed: persistent}
  - {id: tanner_inside_two_cycles, quantity: theorem, model: tanner, given: [b == 0.1, beta == 0.2, alpha > 4.1], printed: globally stable, expect: discrepant}
  - {id: tanner_fast_predator, quantity: theorem, model: tanner, given: [b + beta >= 1], printed: globally stable}
  - {id: case_inside_two_cycles, quantity: theorem, case: two_cycles, printed: no cycles, expect: discrepant}
  - {id: case_cycle, quantity: theorem, case: one_cycle, printed: has a cycle}
  - {id: case_calm_cycle, quantity: theorem, case: calm, printed: has a cycle, expect: discrepant}
  - {id: case_calm, quantity: theorem, case: calm, printed: globally stable}
  - {id: ratio_persistent, quantity: theorem, model: ratio, given: [d < 1], printed: persistent, expect: discrepant}
  - {id: ratio_bounded, quantity: theorem, model: ratio, printed: bounded}
  - {id: herd_positive, quantity: theorem, model: herd, printed: positive, expect: discrepant}
  - {id: logistic_stable, quantity: theorem, model: logistic, given: [E < r], printed: globally stable}
  - {id: quota_positive, quantity: theorem, model: quota, printed: positive, expect: discrepant}
  - {id: chain_stable, quantity: theorem, model: chain, given: [r > d + f], printed: globally stable}
  - {id: chain_two_levels, quantity: theorem, model: chain, given: [r > d], printed: persistent, expect: discrepant}
  - {id: saturating_chain_bounded, quantity: theorem, model: saturating_chain, printed: bounded}
  - {id: open_chain_bounded, quantity: theorem, model: open_chain, printed: bounded, expect: discrepant}
  - {id: endemic_stable, quantity: theorem, model: epidemic, given: [b*L > m*(g + m)], printed: globally stable}
  - {id: epidemic_persistent, quantity: theorem, model: epidemic, printed: persistent, expect: discrepant}
  - {id: latent_bounded, quantity: theorem, model: latent, printed: bounded}
  - {id: closed_epidemic_bounded, quantity: theorem, model: closed_epidemic, printed: bounded, expect: discrepant}
  - {id: latent_stable, quantity: theorem, model: latent, given: [b*L*k > m*(k + m)*(g + m)], printed: globally stable}
  - {id: may_leonard, quantity: theorem, case: heteroclinic, printed: persistent, expect: discrepant}
  - {id: chemostat_stable, quantity: theorem, model: chemostat, given: [m > D*(k + 1)], printed: globally stable}
  - {id: chemostat_washout, quantity: theorem, model: chemostat, given: [m > D], printed: persistent, expect: discrepant}
