import sys

sys.path.insert(0, workflow.basedir)  # this checkout's library, whether or not it is installed


include: "workflow/Snakefile"


workflow.default_target = "all"  # an included file cannot set this
