from predprey.cli import main

main(prog_name="predprey")
