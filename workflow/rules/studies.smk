studies = settings.studies


rule column:
    input:
        plan.request("column:column", settings=studies.column),
    output:
        plan.outputs("column", "column_factors.csv", "column_recommended.csv", "column_betas.csv"),
    log:
        plan.log("column"),
    localrule: True
    shell:
        STEP


rule steel:
    input:
        plan.request(
            "steel:steel",
            watched=[inputs.steel_tests, inputs.steel_members],
            settings=studies.steel.model_copy(update={"tests": None, "members": None}),
            tests=inputs.steel_tests,
            members=inputs.steel_members,
            reading=settings.reading,
        ),
    output:
        plan.outputs(
            "steel",
            "steel_statistics.csv",
            "steel_factors.csv",
            "steel_calibration.csv",
            "steel_betas.csv",
            "steel_checks.csv",
        ),
    log:
        plan.log("steel"),
    localrule: True
    shell:
        STEP


rule safety_level:
    input:
        plan.request(
            "safety_level:safety_level",
            settings=studies.safety_level.model_dump(mode="json", exclude={"pier"}),
            seed=settings.seed,
        ),
    output:
        plan.outputs(
            "safety_level",
            "safety_section.csv",
            "safety_beam.csv",
            "safety_chain.csv",
            "safety_combination.csv",
            "safety_coincidence.csv",
            "safety_interaction.csv",
            "safety_contours.csv",
        ),
    log:
        plan.log("safety_level"),
    localrule: True
    shell:
        STEP


rule cover:
    input:
        plan.request("cover:cover", settings=studies.cover),
    output:
        plan.outputs("cover", "cover_required.csv", "cover_beta.csv", "cover_life.csv"),
    log:
        plan.log("cover"),
    localrule: True
    shell:
        STEP


STUDY_RULES = [getattr(rules, name) for name in plan.studies]


rule studies:
    input:
        outputs_of(STUDY_RULES),


if plan.diagram_site:

    rule pier_diagram:
        input:
            plan.request(
                "pier_diagram:pier_diagram",
                watched=[inputs.model],
                site=plan.diagram_site,
                method=METHOD,
                settings=studies.safety_level.pier,
                samples=studies.safety_level.samples,
                seed=settings.seed,
            ),
            FITTED,
        output:
            plan.outputs("pier_diagram", "pier_interaction.csv", "pier_contours.csv"),
        log:
            plan.log("pier_diagram"),
        localrule: True
        shell:
            STEP

    STUDY_RULES += [rules.pier_diagram]


TABLE_RULES += STUDY_RULES
