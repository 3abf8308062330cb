# Snakemake applies this profile by itself.
rerun-incomplete: true # a killed run resumes
nolock: true # the workflow takes its own lock, which a killed run does not leave behind
scheduler: greedy # the jobs are too few and short to repay a solver
