"""The archive in other people's formats. These modules need the `export` extra."""
