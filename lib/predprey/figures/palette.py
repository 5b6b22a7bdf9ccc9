"""The colours, from seaborn. Its import is slow, so the workflow looks them up once."""


def palette() -> dict[str, list[str]]:
    import seaborn

    colours = seaborn.color_palette("colorblind").as_hex()
    # Blue, orange, green, vermilion, purple, sky blue and brown: those that differ most come first.
    return {
        "series": [colours[i] for i in (0, 1, 2, 3, 4, 9, 5)],
        "surface": list(seaborn.color_palette("crest", 16).as_hex()),
    }
