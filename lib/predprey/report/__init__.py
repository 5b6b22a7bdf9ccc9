"""The results as pages to read. This package loads no mathematics."""
