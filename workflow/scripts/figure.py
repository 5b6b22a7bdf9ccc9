"""DATA.json PALETTE.json OUT.png OUT.pdf OUT.csv: draws one figure."""

import sys

from predprey.job import job

with job():
    from predprey.figures.chart import Figure
    from predprey.figures.draw import render
    from predprey.files import read_json, write

    data, palette, *outputs = sys.argv[1:]
    figure = Figure.from_json(read_json(data))
    for output, content in zip(
        outputs, [*render(figure, read_json(palette)), figure.as_csv()], strict=True
    ):
        write(output, content)
