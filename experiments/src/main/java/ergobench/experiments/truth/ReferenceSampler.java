package ergobench.experiments.truth;

import ergobench.core.nuts.Nuts;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.NamedTarget;

/** NUTS, as it is run where a target's truth or some draws of it are needed. */
record ReferenceSampler(Nuts sampler, double dt) {
    /** Its adaptation would take a lattice's wandering angles for wide coordinates. The curvature there is at most 8, which gives the step. */
    static ReferenceSampler of(NamedTarget target, int dimension) {
        if (!target.isTheLattice()) {
            return new ReferenceSampler(new Nuts(true, 0.9, 10), 1);
        }
        double step = 0.6
                / Math.sqrt(Math.sqrt(dimension) * Math.max(1, target.target().temperature()));
        return new ReferenceSampler(new Nuts(false, 0.9, 5), Math.scalb(Math.floor(Math.scalb(step, 16)), -16));
    }

    PartSpec spec() {
        return PartSpec.of("nuts")
                .with("adapt", new Value.Flag(sampler.adapt()))
                .with("target-acceptance", sampler.targetAcceptance())
                .with("max-depth", new Value.Whole(sampler.maxDepth()));
    }
}
