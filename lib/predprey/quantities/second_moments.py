"""Whether the second moments of an ensemble stay bounded."""

from dataclasses import dataclass

import numpy as np

from predprey.analysis.rest import equilibrium
from predprey.errors import ComputationError
from predprey.judging.findings import Finding, on_word
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.outputs.rows import Basis
from predprey.paper.printed import Words
from predprey.paper.records import Claim
from predprey.paper.settings import NamedEnsemble

STEADY, GROWING = 1.3, 1.8  # ratios of the second moments over the later half of a run


@dataclass(frozen=True, eq=False)
class Paths:
    ensemble: NamedEnsemble


def check_second_moments(claim: Claim[Paths, str], workload: Workload) -> list[Finding]:
    from scipy.linalg import solve_continuous_lyapunov  # Slow to import.

    paths, tally = workload.ensemble(claim.settings.ensemble)
    moments, _ = paths.second_moments(tally)
    total, half = np.einsum("tii->t", moments), len(moments) // 2
    earlier, later = total[half - 5 : half + 1].mean(), total[-6:].mean()
    if STEADY * earlier <= later <= GROWING * earlier:
        raise ComputationError(
            "the second moments neither settle nor clearly grow; lengthen `time`"
        )
    name = "bounded" if later < STEADY * earlier else "diverges"
    point = equilibrium(paths.system, paths.centre[-1]).point
    linear = solve_continuous_lyapunov(paths.system.jacobian(point), -np.eye(len(point)))
    if (np.linalg.eigvalsh(linear) > 0).all() != (name == "bounded"):
        raise ComputationError("two routes disagree: the ensemble, and the linearised system")
    evidence = (
        f"over {tally.paths} paths the mean square deviation is {earlier:.3g} half way "
        f"and {later:.3g} at the end; "
        f"second route, SciPy's Lyapunov equation: "
        f"{'a' if name == 'bounded' else 'no'} stationary covariance exists"
    )
    return [on_word(claim, row, name, [name], evidence, Basis.SAMPLE) for row in claim.printed]


SECOND_MOMENTS = Quantity(
    "second_moments",
    Paths,
    "`bounded` or `diverges`",
    printed=Words("second_moments", ("bounded", "diverges")),
    judge=check_second_moments,
)
