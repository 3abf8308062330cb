"""The step of the safety-level study that needs no catalogue."""

from hazardlib.config import SafetyLevelStudy
from hazardlib.steps.run import Run
from hazardlib.structures import Section
from hazardlib.studies import safety_level as study
from hazardlib.studies.variables import variable


def safety_level(run: Run, settings: SafetyLevelStudy, seed: int) -> None:
    run.write_cases("safety_section", study.single_section(settings))
    run.write_cases("safety_beam", study.indeterminate_beam(settings, seed))
    run.write_cases("safety_chain", study.chain(settings))
    run.write("safety_combination", study.combine_loads(settings, seed))
    run.write("safety_coincidence", study.load_coincidence(settings, seed))
    given = settings.section
    summary, contours = study.interaction_diagram(
        Section(
            given.width_m,
            given.depth_m,
            tuple((bar.depth_m, bar.area_cm2) for bar in given.bars),
            given.shape,
        ),
        variable("concrete", given.concrete),
        variable("steel", given.steel),
        [
            study.SectionLoad(variable(f"load{n}", load), load.axial_kn, load.moment_knm)
            for n, load in enumerate(given.loads)
        ],
        samples=settings.samples,
        seed=seed,
    )
    run.write_cases("safety_interaction", summary)
    run.write("safety_contours", contours)
