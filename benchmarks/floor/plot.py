import sys

import matplotlib.pyplot as plt

plt.switch_backend("agg")
plt.plot([0, 1])
for output in sys.argv[1:]:
    plt.savefig(output)
