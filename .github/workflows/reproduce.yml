name: Reproduce

on:
  push:
  pull_request:
  schedule:
    - cron: "17 4 1 * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  reproduce:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: requirements*.lock
      - name: Rebuild every result, and run the gate
        run: ./run snakemake --cores 4
      - name: Upload the report, even if the gate failed
        if: always()
        uses: actions/upload-artifact@v6
        with:
          name: report
          path: |
            results/report.html
            results/claims.tsv
            results/provenance.json
            logs/
      - name: Test
        run: ./run pytest
