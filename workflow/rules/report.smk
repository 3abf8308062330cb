NOTICES = [path for path in outputs_of(TABLE_RULES) if "/work/notices/" in path]


rule warnings:
    input:
        plan.request(
            "warnings:gather",
            jobs=[Path(path).stem for path in NOTICES],
            language=settings.language,
        ),
        NOTICES,
    output:
        plan.paths("warnings.csv"),
    log:
        plan.log("warnings"),
    localrule: True
    shell:
        STEP


TABLES = outputs_of([*TABLE_RULES, rules.warnings])
FIGURES = outputs_of(FIGURE_RULES)
ARCHIVED_SETTINGS, ARCHIVED_INPUTS = inputs.archived(CATALOGUES if plan.seismic else [])


rule tables:
    input:
        TABLES,


rule workbook:
    input:
        plan.request(
            "workbook:tables", results=plan.public(TABLES, ".csv"), language=settings.language
        ),
        TABLES,
    output:
        plan.paths("tables.xlsx"),
    log:
        plan.log("workbook"),
    localrule: True
    shell:
        STEP


rule report:
    input:
        plan.request(
            "report:report",
            results=plan.public(TABLES + FIGURES),
            settings=ARCHIVED_SETTINGS,
            figure_sites=FIGURE_SITES,
        ),
        TABLES,
        FIGURES,
    output:
        plan.paths("report.html"),
    log:
        plan.log("report"),
    localrule: True
    shell:
        STEP


RESULT_RULES = [*TABLE_RULES, *FIGURE_RULES, rules.warnings, rules.workbook, rules.report]


rule archive:
    input:
        plan.request(
            "archive:archive",
            watched=[path for path in ARCHIVED_INPUTS.values() if path not in inputs.downloads],
            results=plan.public(outputs_of(RESULT_RULES)),
            settings=ARCHIVED_SETTINGS,
            inputs=ARCHIVED_INPUTS,
            sites=plan.sites,
            source_hash=library_hash(),
        ),
        outputs_of(RESULT_RULES),
    output:
        plan.paths("config.yaml", "provenance.json", f"{settings.name}.zip"),
    log:
        plan.log("archive"),
    localrule: True
    shell:
        STEP
