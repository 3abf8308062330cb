# The default run: the paper's five cities on ground types 1 and 2, from the bundled catalogue.
# Every default is in docs/config.md. For a region, copy this file and give it its own name.
name: default
