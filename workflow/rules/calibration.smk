SITES = dict(watched=[inputs.model], sites=plan.sites, method=METHOD)
FITTED = outputs_of([rules.annual_maxima, rules.hazard, rules.piers])


rule yield_probability:
    input:
        plan.request("calibration:yield_probability", **SITES),
        FITTED,
    output:
        plan.outputs("yield_probability", "yield_probability.csv"),
    log:
        plan.log("yield_probability"),
    priority: 2
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


rule gamma_ra:
    input:
        plan.request(
            "calibration:gamma_ra", **SITES, uncertainty=settings.uncertainty, seed=settings.seed
        ),
        FITTED,
    output:
        plan.outputs("gamma_ra", "gamma_ra.csv", "hazard_curves.csv", "return_periods.csv"),
    log:
        plan.log("gamma_ra"),
    priority: 2
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


rule material_factors:
    input:
        plan.request("calibration:material_factors", **SITES, grid=settings.material_factors),
        FITTED,
    output:
        plan.outputs("material_factors", "material_factors.csv"),
    log:
        plan.log("material_factors"),
    priority: 2
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


rule sensitivity:
    input:
        plan.request("sensitivity:sensitivity", **SITES, settings=settings.sensitivity),
        FITTED,
        RECORD,
    output:
        plan.outputs("sensitivity", "sensitivity.csv", "governing_earthquakes.csv"),
    log:
        plan.log("sensitivity"),
    priority: 2
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


rule factors:
    input:
        outputs_of([rules.gamma_ra, rules.yield_probability, rules.material_factors]),


TABLE_RULES += [rules.gamma_ra, rules.yield_probability, rules.material_factors, rules.sensitivity]
