# The keys of each section of format 1, and then the words that some of them take.
paper: [cases, citation, claims, contexts, ensembles, findings, format, index, items, models, note,
  title]
citation: [authors, doi, source, year]
model: [equations, kind, noise, positive]
case: [assumed, initial, label, model, parameters]
context: [at, context, given, let, model, region, signed, solve, symbols]
ensemble: [case, implicit, logarithms, method, order, seed, step, time]
claim: [at, between, case, cause, context, correct, each, ensemble, expect, given, id, implicit,
  interior, item, let, logarithms, method, model, near, note, of, order, point, printed, quantity,
  region, samples, sampling_error, says, seed, signed, solve, somewhere, starts, step, steps,
  symbols, time, variable, vary, where]
cause: [at, between, case, context, each, ensemble, given, implicit, initial, interior, let,
  logarithms, method, model, near, of, order, parameters, point, region, replace, samples, says,
  seed, signed, solve, somewhere, starts, step, steps, symbols, time, variable, vary]
item: [assumed, caption, checks, columns, ours, panels]
panel: [between, case, context, eigenvectors, ensemble, ensembles, equilibria, error, exact, label,
  log, marks, near, nullclines, of, over, parameters, printed, runs, seed, show, steps, time, title,
  variable, vary, window]
run: [case, implicit, label, logarithms, method, order, seed, starts, step, time]
finding: [claims, says]

model.kind: [ode, map]
claim.quantity: [equilibrium, eigenvalues, moduli, stability, value, state, end_values,
  convergence_orders, hopf, fold, transcritical, flip, neimark_sacker, first_lyapunov, cycle_period,
  floquet_multiplier, lyapunov_exponents, behaviour, second_moments, formula, statement, unstated]
claim.method: [dormand_prince, euler, symplectic_euler, rk4, transform]
run.method: [euler_maruyama, milstein]
panel.show: [series, portrait, surface, signs, spectrum, diagram, exponent, bands, distribution,
  moments, path_errors, work_precision, drift, responses, printed_orders, orders, covariances]
panel.error: [strong, weak]
