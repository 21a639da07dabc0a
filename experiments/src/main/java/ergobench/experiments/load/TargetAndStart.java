package ergobench.experiments.load;

import ergobench.core.simulation.Start;
import ergobench.experiments.study.Target;

/** What a comparison takes from a study file. */
public record TargetAndStart(String name, Target target, Start start) {}
