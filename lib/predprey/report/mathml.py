"""LaTeX as MathML that needs no maths font.

A browser stretches a bracket or a root only with such a font, and most systems have none. So these
become plain rows with a class, and report.css draws them at the height of what they hold.
"""

from xml.etree import ElementTree

from latex2mathml.converter import convert
from markupsafe import Markup

DRAWN = {"msqrt": "root", "menclose": "changed"}


def mathml(latex: str) -> Markup:
    source = convert(latex).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    try:
        math = ElementTree.fromstring(source)
    except ElementTree.ParseError:
        return Markup("<code>%s</code>") % latex
    math.attrib = {"displaystyle": "true"}
    for element in list(math.iter()):
        ends = [(end.text, end.get("fence")) for end in (*element[:1], *element[-1:])]
        if element.tag in DRAWN:
            element.attrib, element.tag = {"class": DRAWN[element.tag]}, "mrow"
        elif ends == [("(", "true"), (")", "true")]:
            # A strut, so that brackets around short and tall letters are alike.
            strut = ElementTree.Element("mspace", height="0.68em", depth="0.2em")
            element[:] = [strut, *element[1:-1]]
            element.set("class", "fence")
    return Markup(ElementTree.tostring(math, "unicode", short_empty_elements=False))
