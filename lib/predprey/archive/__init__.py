"""What the workflow needs to run. The Snakefile imports this, so it must load quickly."""
