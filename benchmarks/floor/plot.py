"""One line, as a PNG and a PDF. Pyplot would only add to the cost."""

import sys

from matplotlib.figure import Figure

figure = Figure()
figure.add_subplot().plot(list(range(1000)))
png, pdf = sys.argv[1:]
figure.savefig(png, dpi=150)
figure.savefig(pdf)
