"""From bytes to checked YAML entries, with the line of every fault."""
