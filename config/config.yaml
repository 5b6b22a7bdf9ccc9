# Run settings. README.md in this folder explains them.
papers:
  - thapa
  - jawad
  - nixon
  - sadhukhan
  - lakshmi

ensemble_paths: 1024
sweep_points: 120

# These two change how the work is split, and never a result.
shards: 1
threads: 1
