"""The models of the five papers, each in its paper's notation.

Equation numbers are those of Thapa et al. (2021), Jawad et al., Nixon (2015), Sadhukhan (2021)
and Vijaya Lakshmi et al. (2014).
"""

from dataclasses import replace

from sympy import Expr, exp

from predprey.models.model import Model, symbols

N, P, X, Y, n1, n2, u, v, x, y, z = symbols("N P X Y n1 n2 u v x y z")
A, B, K, S, a, b, c, d, e, f, g, h, k, l = symbols("A B K S a b c d e f g h k l")
m, n, q, r, s, w = symbols("m n q r s w")
a1, b1, r1, r2, mu1, mu2, sigma1, sigma2 = symbols("a1 b1 r1 r2 mu1 mu2 sigma1 sigma2")
alpha, beta, gamma, delta = symbols("alpha beta gamma delta")
a11, a12, a21, a22 = symbols("a11 a12 a21 a22")


def _populations(equations: dict[Expr, Expr]) -> Model:
    return Model(equations, positive=True)


# Prey eaten by one predator in unit time: Nixon's Definition 1.1, and Sadhukhan's (2) for type IV.
holling_responses = {
    "I": m * N,
    "II": m * N / (A + N),
    "III": m * N**k / (A + N**k),
    "IV": c * N / (1 + a * N + b * N**2),
}
_type_i, _type_ii, _type_iii, _type_iv = holling_responses.values()
_logistic = a * N * (1 - N / K)

linear = Model({x: a11 * x + a12 * y, y: a21 * x + a22 * y})

# Nixon (1.1) and (1.3)
malthus = _populations({N: (b - m) * N})
verhulst = _populations({N: r * N * (1 - N / K)})

# Nixon (1.8), (2.7), (1.11) and (2.11)
lotka_volterra = _populations({N: N * (a - b * P), P: P * (c * N - d)})
lotka_volterra_scaled = _populations({u: u * (1 - v), v: alpha * v * (u - 1)})
bounded_lotka_volterra = _populations({N: a * N * (1 - N / K - b * P / K), P: P * (c * N - d)})
bounded_lotka_volterra_scaled = _populations({u: u * (1 - u - v), v: v * (beta * u - delta)})

# Nixon (1.12), and section 3.4, where a refuge hides the fraction r of the prey
leslie_gower = _populations({N: _logistic - _type_i * P, P: P * (c - d * P / N)})
leslie_gower_refuge = _populations(
    {N: _logistic - (1 - r) * _type_i * P, P: P * (c - d * P / ((1 - r) * N))}
)


def gause_with(response: Expr, growth: Expr = a * N) -> Model:
    """Gause's model, Nixon (1.14), for any functional response and prey growth in N."""
    return _populations({N: growth - response * P, P: P * (c * response - d)})


gause = gause_with(_type_ii)
rosenzweig_macarthur = _populations({N: _logistic - _type_ii * P, P: P * (_type_ii - d)})

# Thapa (1), (2) and (3)-(4)
holling_tanner_dimensional = _populations(
    {X: r1 * X * (1 - X / K) - m * X * Y / (B + X), Y: r2 * Y * (1 - Y / (h * X))}
)
holling_tanner_dimensional_noisy = replace(
    holling_tanner_dimensional, noise={X: mu1 * X, Y: mu2 * Y}
)
holling_tanner = _populations({x: x * (1 - x) - alpha * x * y / (b + x), y: beta * y * (1 - y / x)})
holling_tanner_noisy = replace(holling_tanner, noise={x: sigma1 * x, y: sigma2 * y})

# Nixon (2.13), (2.14), and section 3.4 for type III
holling_tanner_nixon_dimensional = _populations(
    {N: _logistic - _type_ii * P, P: c * P * (1 - d * P / N)}
)
holling_tanner_nixon = _populations({u: u * (1 - u) - u * v / (a1 + u), v: v * (r1 - b1 * v / u)})
holling_tanner_iii = _populations(
    {u: u * (1 - u) - _type_iii.subs(N, u) * v, v: holling_tanner_nixon.equations[v]}
)

# Jawad (2) and (3). The extracted text of (3) has + 1 where every later formula has + l.
modified_holling_tanner = _populations(
    {x: r * x * (1 - x / k) - q * x * y, y: S * y * (1 - y / (n * x + c))}
)
wind_harvesting = _populations(
    {
        n1: r * n1 * (1 - n1 / k) - alpha * n1 * n2 / (1 + w) - e * q * n1,
        n2: s * n2 * (1 - n2 / (1 + w + beta * n1 + l)) - gamma * n2,
    }
)

# Nixon, section 3.4
food_chain = _populations({x: x * (a - b * y), y: y * (-c + d * x - e * z), z: z * (-f + g * y)})

# Sadhukhan (2)
_eaten = _type_iv.subs(N, x)
holling_iv = _populations({x: r * x * (1 - x / k) - _eaten * y, y: y * (f * _eaten / c - d)})

# Vijaya Lakshmi (1) and (3)
(_growth,) = symbols("lambda")
nicholson_bailey = Model(
    {N: _growth * N * exp(-a * P), P: c * N * (1 - exp(-a * P))}, kind="map", positive=True
)
nicholson_bailey_holling = Model(
    {x: alpha * x / (x + m) * exp(-beta * y), y: gamma * x / (x + m) * (1 - exp(-beta * y))},
    kind="map",
    positive=True,
)
