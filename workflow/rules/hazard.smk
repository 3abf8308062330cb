MOTION = dict(watched=[inputs.model], sites=plan.places, attenuation=plan.attenuation)


rule annual_maxima:
    input:
        plan.request("maxima:annual_maxima", **MOTION),
        RECORD,
    output:
        plan.outputs("annual_maxima", "annual_maxima.csv"),
    log:
        plan.log("annual_maxima"),
    priority: 2
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


rule hazard:
    input:
        plan.request("hazard:fit", **MOTION, hazard=settings.hazard),
        rules.annual_maxima.output,
    output:
        plan.outputs("hazard", "hazard.csv", "work/probability_paper.csv"),
    log:
        plan.log("hazard"),
    priority: 2
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


rule goodness_of_fit:
    input:
        plan.request(
            "hazard:goodness",
            **MOTION,
            hazard=settings.hazard,
            settings=settings.goodness_of_fit,
            seed=settings.seed,
        ),
        rules.annual_maxima.output,
        rules.hazard.output,
    output:
        plan.outputs("goodness_of_fit", "goodness_of_fit.csv"),
    log:
        plan.log("goodness_of_fit"),
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


TABLE_RULES += [rules.annual_maxima, rules.hazard, rules.goodness_of_fit]

if settings.hindcast:

    rule hindcast:
        input:
            plan.request(
                "hazard:hindcast", **MOTION, hazard=settings.hazard, settings=settings.hindcast
            ),
            rules.annual_maxima.output,
        output:
            plan.outputs("hindcast", "hindcast.csv", "hindcast_summary.csv"),
        log:
            plan.log("hindcast"),
        resources:
            mem_mb=2000,
            runtime=120,
        shell:
            STEP

    TABLE_RULES += [rules.hindcast]
