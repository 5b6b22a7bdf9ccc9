"""The kinds of bifurcation, and the branches on which they are found."""
