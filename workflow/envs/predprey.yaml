# For those who prefer conda to ./run: the same locked packages.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r ../../requirements.lock
