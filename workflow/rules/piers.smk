importance = settings.calibration.importance_factor
if inputs.piers:
    PIERS_REQUEST = plan.request(
        "piers:own",
        watched=[inputs.piers],
        file=inputs.piers,
        zones=sorted({(s.zone, g) for s in plan.sites if s.zone for g in s.ground_types}),
        importance=importance,
        materials=settings.materials,
        reading=settings.reading,
    )
else:
    PIERS_REQUEST = plan.request(
        "piers:reconstructed",
        settings=settings.standard_piers,
        # Ground types 1 and 2 share one series of designs, and 3 and 4 another.
        ground_types=sorted({1 if g < 3 else 3 for g in plan.ground_types}),
        importance=importance,
        materials=settings.materials,
    )


rule piers:
    input:
        PIERS_REQUEST,
    output:
        plan.outputs("piers", "piers.csv"),
    log:
        plan.log("piers"),
    priority: 2
    localrule: True
    shell:
        STEP


TABLE_RULES += [rules.piers]
# The settings that decide the factors, for sites and maps alike.
METHOD = dict(
    attenuation=plan.attenuation,
    hazard=settings.hazard,
    materials=settings.materials,
    calibration=settings.calibration,
)
