"""What a paper file may ask for. Each limit is far above real use, and is checked on reading."""

FILE_BYTES = 2_000_000
YAML_DEPTH = 20
YAML_NODES = 100_000  # with every alias expanded
PROBLEMS = 100  # reported at once

VARIABLES = 10
PARAMETERS = 100
CLAIMS = 5_000

EXPRESSION_LENGTH = 5_000  # characters
EXPRESSION_DEPTH = 40
EXPRESSION_NODES = 20_000  # with every definition and sum written out
DERIVATIVE_DEPTH = 6
DIGITS = 60
DECIMAL_EXPONENT = 300
POWER = 100  # the size of an exponent, nested powers multiplied together

TIME = 10**12
STEPS = 200_000_000  # of a fixed-step run or a map
SAMPLES = 1_000  # of a search that integrates each sample
