def figures(*names):
    return plan.paths(*(f"figures/{name}.svg" for name in names))


def site_figures(*kinds, zoned_only=False):
    """Numbered, not named: a site's name never goes into a path."""
    sites = enumerate(plan.figure_sites, 1)
    numbers = [number for number, site in sites if site.zone or not zoned_only]
    return figures(*(f"site-{number}-{kind}" for number in numbers for kind in kinds))


FIGURE_SITES = [site.name for site in plan.figure_sites]

if plan.seismic:

    rule catalogue_figures:
        input:
            plan.request(
                "figures:catalogue",
                watched=[inputs.model, resources.LAND],
                sites=plan.places,
                ground_types=plan.ground_types,
                attenuation=plan.attenuation,
                language=settings.language,
            ),
            rules.catalogue.output,
        output:
            figures("earthquakes", "magnitudes", "attenuation"),
        log:
            plan.log("catalogue_figures"),
        localrule: True
        shell:
            STEP

    FIGURE_RULES += [rules.catalogue_figures]


if plan.sites:

    rule pier_figures:
        input:
            plan.request(
                "figures:piers",
                sites=FIGURE_SITES,
                target=settings.calibration.target_yield_probability,
                language=settings.language,
            ),
            outputs_of([rules.gamma_ra, rules.yield_probability, rules.material_factors]),
        output:
            figures("factors"),
            site_figures("piers", zoned_only=True),
            site_figures("material"),
        log:
            plan.log("pier_figures"),
        priority: 1
        localrule: True
        shell:
            STEP

    FIGURE_RULES += [rules.pier_figures]


if plan.figure_sites:

    rule hazard_figures:
        input:
            plan.request("figures:hazard", sites=FIGURE_SITES, language=settings.language),
            outputs_of([rules.hazard, rules.gamma_ra, rules.sensitivity]),
        output:
            site_figures("maxima", "curves", "sensitivity"),
        log:
            plan.log("hazard_figures"),
        priority: 1
        localrule: True
        shell:
            STEP

    FIGURE_RULES += [rules.hazard_figures]


if plan.map:

    rule map_figures:
        input:
            plan.request("figures:maps", settings=GRID, language=settings.language),
            rules.map.output,
        output:
            figures(*(f"map-{ground_type}" for ground_type in plan.map.ground_types)),
        log:
            plan.log("map_figures"),
        resources:
            mem_mb=2000,
            runtime=120,
        shell:
            STEP

    FIGURE_RULES += [rules.map_figures]


if STUDY_RULES:
    STUDY_FIGURES = plan.studies + ["section_diagram"] * ("safety_level" in plan.studies)
    STUDY_FIGURES += ["pier_diagram"] * bool(plan.diagram_site)

    rule study_figures:
        input:
            plan.request("figures:studies", names=STUDY_FIGURES, language=settings.language),
            outputs_of(STUDY_RULES),
        output:
            figures(*STUDY_FIGURES),
        log:
            plan.log("study_figures"),
        localrule: True
        shell:
            STEP

    FIGURE_RULES += [rules.study_figures]
