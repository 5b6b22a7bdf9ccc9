"""What is written to disk: files, and the rows of claims.tsv. No mathematics is loaded."""
