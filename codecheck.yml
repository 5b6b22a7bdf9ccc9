---
version: https://codecheck.org.uk/spec/config/1.0/

paper:
  title: "predprey: a replication archive of five predator-prey papers"
  authors:
    - name: The predprey maintainers

# `./run snakemake --cores 4` makes these. Each figure also comes as PDF and CSV, and each table as
# Markdown and LaTeX. Each page of errata also comes as LaTeX.
manifest:
  - file: results/claims.tsv
    comment: Every verdict
  - file: results/errata.tsv
    comment: Every root error, with its severity
  - file: results/README.md
    comment: The status of each published figure and table, the errata and the counts
  - file: results/thapa/errata.md
    comment: "Thapa et al. (2021), errata"
  - file: results/jawad/errata.md
    comment: "Jawad et al., errata"
  - file: results/nixon/errata.md
    comment: "Nixon (2015), errata"
  - file: results/sadhukhan/errata.md
    comment: "Sadhukhan (2021), errata"
  - file: results/lakshmi/errata.md
    comment: "Vijaya Lakshmi et al. (2014), errata"
  - file: results/report.html
    comment: The report
  - file: results/thapa/figure_1.png
    comment: "Thapa et al. (2021), Figure 1"
  - file: results/thapa/figure_2.png
    comment: "Thapa et al. (2021), Figure 2"
  - file: results/thapa/figure_3.png
    comment: "Thapa et al. (2021), Figure 3"
  - file: results/thapa/figure_4.png
    comment: "Thapa et al. (2021), Figure 4"
  - file: results/thapa/figure_5.png
    comment: "Thapa et al. (2021), Figure 5"
  - file: results/thapa/figure_6.png
    comment: "Thapa et al. (2021), Figure 6"
  - file: results/thapa/figure_bifurcation.png
    comment: "Thapa et al. (2021), Figure: bifurcation, ours"
  - file: results/thapa/figure_parameter_plane.png
    comment: "Thapa et al. (2021), Figure: parameter plane, ours"
  - file: results/thapa/figure_ensembles.png
    comment: "Thapa et al. (2021), Figure: ensembles, ours"
  - file: results/thapa/figure_stochastic_orders.png
    comment: "Thapa et al. (2021), Figure: stochastic orders, ours"
  - file: results/jawad/figure_1.png
    comment: "Jawad et al., Figure 1"
  - file: results/jawad/figure_2.png
    comment: "Jawad et al., Figure 2"
  - file: results/jawad/figure_bifurcation.png
    comment: "Jawad et al., Figure: bifurcation, ours"
  - file: results/jawad/figure_parameter_plane.png
    comment: "Jawad et al., Figure: parameter plane, ours"
  - file: results/nixon/figure_2_1.png
    comment: "Nixon (2015), Figure 2.1"
  - file: results/nixon/figure_2_2.png
    comment: "Nixon (2015), Figure 2.2"
  - file: results/nixon/figure_2_3.png
    comment: "Nixon (2015), Figure 2.3"
  - file: results/nixon/figure_2_4.png
    comment: "Nixon (2015), Figure 2.4"
  - file: results/nixon/figure_2_5.png
    comment: "Nixon (2015), Figure 2.5"
  - file: results/nixon/figure_2_6.png
    comment: "Nixon (2015), Figure 2.6"
  - file: results/nixon/figure_2_7.png
    comment: "Nixon (2015), Figure 2.7"
  - file: results/nixon/figure_2_8.png
    comment: "Nixon (2015), Figure 2.8"
  - file: results/nixon/figure_2_9.png
    comment: "Nixon (2015), Figure 2.9"
  - file: results/nixon/figure_3_1.png
    comment: "Nixon (2015), Figure 3.1"
  - file: results/nixon/figure_3_2.png
    comment: "Nixon (2015), Figure 3.2"
  - file: results/nixon/table_3_1.csv
    comment: "Nixon (2015), Table 3.1"
  - file: results/nixon/figure_3_3.png
    comment: "Nixon (2015), Figure 3.3"
  - file: results/nixon/figure_3_4.png
    comment: "Nixon (2015), Figure 3.4"
  - file: results/nixon/table_3_2.csv
    comment: "Nixon (2015), Table 3.2"
  - file: results/nixon/figure_3_5.png
    comment: "Nixon (2015), Figure 3.5"
  - file: results/nixon/figure_3_6.png
    comment: "Nixon (2015), Figure 3.6"
  - file: results/nixon/table_3_3.csv
    comment: "Nixon (2015), Table 3.3"
  - file: results/nixon/figure_3_7.png
    comment: "Nixon (2015), Figure 3.7"
  - file: results/nixon/figure_3_8.png
    comment: "Nixon (2015), Figure 3.8"
  - file: results/nixon/figure_3_9.png
    comment: "Nixon (2015), Figure 3.9"
  - file: results/nixon/figure_3_10.png
    comment: "Nixon (2015), Figure 3.10"
  - file: results/nixon/figure_3_11.png
    comment: "Nixon (2015), Figure 3.11"
  - file: results/nixon/figure_3_12.png
    comment: "Nixon (2015), Figure 3.12"
  - file: results/nixon/figure_gallery.png
    comment: "Nixon (2015), Figure: gallery, ours"
  - file: results/nixon/figure_transform.png
    comment: "Nixon (2015), Figure: transform, ours"
  - file: results/nixon/table_transform.csv
    comment: "Nixon (2015), Table: transform, ours"
  - file: results/nixon/figure_solvers.png
    comment: "Nixon (2015), Figure: solvers, ours"
  - file: results/nixon/figure_bifurcation.png
    comment: "Nixon (2015), Figure: bifurcation, ours"
  - file: results/nixon/figure_parameter_plane.png
    comment: "Nixon (2015), Figure: parameter plane, ours"
  - file: results/sadhukhan/figure_1.png
    comment: "Sadhukhan (2021), Figure 1"
  - file: results/sadhukhan/figure_2.png
    comment: "Sadhukhan (2021), Figure 2"
  - file: results/sadhukhan/figure_3.png
    comment: "Sadhukhan (2021), Figure 3"
  - file: results/sadhukhan/figure_bifurcation.png
    comment: "Sadhukhan (2021), Figure: bifurcation, ours"
  - file: results/sadhukhan/figure_parameter_plane.png
    comment: "Sadhukhan (2021), Figure: parameter plane, ours"
  - file: results/sadhukhan/figure_second_moments.png
    comment: "Sadhukhan (2021), Figure: second moments, ours"
  - file: results/sadhukhan/table_second_moments.csv
    comment: "Sadhukhan (2021), Table: second moments, ours"
  - file: results/lakshmi/figure_1.png
    comment: "Vijaya Lakshmi et al. (2014), Figure 1"
  - file: results/lakshmi/figure_2.png
    comment: "Vijaya Lakshmi et al. (2014), Figure 2"
  - file: results/lakshmi/figure_3.png
    comment: "Vijaya Lakshmi et al. (2014), Figure 3"
  - file: results/lakshmi/figure_4.png
    comment: "Vijaya Lakshmi et al. (2014), Figure 4"
  - file: results/lakshmi/figure_bifurcation.png
    comment: "Vijaya Lakshmi et al. (2014), Figure: bifurcation, ours"
  - file: results/lakshmi/figure_parameter_plane.png
    comment: "Vijaya Lakshmi et al. (2014), Figure: parameter plane, ours"
