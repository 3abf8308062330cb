GRID = plan.map.model_copy(update={"tiles": None})


rule map_cells:
    input:
        plan.request("map:cells", watched=[resources.LAND], settings=GRID),
    output:
        plan.paths("work/map/cells.npy"),
    log:
        plan.log("map_cells"),
    localrule: True
    shell:
        STEP


rule map_tile:
    input:
        plan.request(
            "map:tile", watched=[inputs.model], settings=GRID, tiles=plan.tiles, method=METHOD
        ),
        rules.map_cells.output,
        rules.piers.output,
        RECORD,
        # Only for the order: the sites' quick checks come before the long work.
        ancient(plan.paths("yield_probability.csv") if plan.sites else []),
    output:
        plan.paths("work/map/tile-{tile}.csv"),
    log:
        plan.log("map_tile-{tile}"),
    threads: 1
    resources:
        mem_mb=2000,
        runtime=60,
    shell:
        STEP + " {wildcards.tile:q}"


rule map:
    input:
        plan.request(
            "map:join",
            watched=[inputs.model],
            settings=GRID,
            tiles=plan.tiles,
            attenuation=plan.attenuation,
        ),
        expand(rules.map_tile.output, tile=range(1, plan.tiles + 1)),
    output:
        plan.outputs("map", "map.csv", "map.tif"),
    log:
        plan.log("map"),
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        STEP


TABLE_RULES += [rules.map]
