"""The archive in other people's formats. SBML and the deposit need the `export` extra."""
