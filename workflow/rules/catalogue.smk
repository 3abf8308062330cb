CATALOGUES = plan.catalogues + inputs.downloads
DOWNLOADED = plan.paths("work/downloads.sha256") if settings.catalogue.source else []

if DOWNLOADED:
    # The files are not outputs: Snakemake would delete them before each rerun.
    lifecycle.forget_if_damaged(Path(DOWNLOADED[0]))

    rule download:
        input:
            plan.request(
                "download:fetch",
                source=settings.catalogue.source,
                files=inputs.downloads,
                utc_offset=settings.catalogue.utc_offset_hours,
            ),
        output:
            DOWNLOADED,
        log:
            plan.log("download"),
        localrule: True
        shell:
            STEP


rule catalogue:
    input:
        plan.request(
            "catalogue:catalogue",
            watched=plan.catalogues,
            files=CATALOGUES,
            settings=settings.catalogue.model_copy(update={"files": (), "source": None}),
            reading=settings.reading,
        ),
        DOWNLOADED,
        plan.check_catalogue,
    output:
        plan.outputs(
            "catalogue",
            "work/record.npz",
            "catalogue_account.csv",
            "catalogue_left_out.csv",
            "catalogue_years.csv",
        ),
    log:
        plan.log("catalogue"),
    priority: 2
    resources:
        mem_mb=2000,
        runtime=30,
    shell:
        STEP


TABLE_RULES += [rules.catalogue]
RECORD = plan.paths("work/record.npz")
