# Snakemake reads this unasked, because it lies beside the Snakefile.
__use_yte__: true
__variables__:
  defaults:
    # A killed run resumes. The workflow takes a lock of its own, which a killed run cannot leave behind.
    rerun-incomplete: true
    nolock: true

    # A fault in one paper's file is printed in full, and does not stop the other papers.
    show-failed-logs: true
    keep-going: true

    # The default scheduler starts a solver for every decision, which costs more than these jobs gain.
    scheduler: greedy

    # Every job has dozens of files of lib as inputs, and would list them all as its reason to run.
    quiet: [reason]

    # Figures are drawn in Snakemake's own process. Importing Matplotlib takes longer than drawing one.
    force-use-threads: true

    # Drawing is therefore serial, and should start early and never fill the cores with waiting jobs.
    # Two papers at a time keep it busy. On a cluster neither limit applies.
    resources: [papers=2, figures=2]
    set-resource-scopes: [papers=local, figures=local]

# Snakemake lets a key here override the same key of a site's --profile, so those are left out.
__definitions__:
  - |
    def set_by_the_site():
        from snakemake.cli import get_argument_parser, get_profile_dir
        from snakemake.profiles import ProfileConfigFileParser

        named = get_argument_parser().parse_known_args()[0].profile or []
        for name in [named] if isinstance(named, str) else named:
            if found := get_profile_dir(name):
                with open(found[1], encoding="utf-8") as file:
                    yield from ProfileConfigFileParser().parse(file)

?for key in sorted(set(defaults) - set(set_by_the_site())):
  ?key: ?defaults[key]
