package ergobench.experiments.catalog;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Sampler;
import ergobench.core.integrator.Bcss3;
import ergobench.core.integrator.EulerMaruyama;
import ergobench.core.integrator.Heun;
import ergobench.core.integrator.Leapfrog;
import ergobench.core.integrator.LeimkuhlerMatthews;
import ergobench.core.integrator.Omelyan;
import ergobench.core.integrator.Shark;
import ergobench.core.integrator.Split;
import ergobench.core.markov.Generalized;
import ergobench.core.markov.Gradient;
import ergobench.core.markov.Hmc;
import ergobench.core.markov.Hybrid;
import ergobench.core.markov.Mala;
import ergobench.core.markov.Mams;
import ergobench.core.markov.Mclmc;
import ergobench.core.markov.OhzekiIchiki;
import ergobench.core.markov.Underdamped;
import ergobench.core.model.DoubleWellModel;
import ergobench.core.model.FormulaModel;
import ergobench.core.model.FunnelModel;
import ergobench.core.model.GaussianModel;
import ergobench.core.model.HarmonicModel;
import ergobench.core.model.Model;
import ergobench.core.model.RosenbrockModel;
import ergobench.core.model.XyModel;
import ergobench.core.nuts.Nuts;
import ergobench.core.wolff.Wolff;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Manifest;
import java.util.List;

/** The parts that ship with the program, one to a line. */
final class BuiltInParts {
    static final List<PartType<?>> ALL = List.of(
            PartType.of(Sampler.class, Gradient.class),
            PartType.of(Sampler.class, OhzekiIchiki.class),
            PartType.of(Sampler.class, Hybrid.class),
            PartType.of(Sampler.class, Generalized.class),
            PartType.of(Sampler.class, Hmc.class),
            PartType.of(Sampler.class, Underdamped.class),
            PartType.of(Sampler.class, Mala.class),
            PartType.of(Sampler.class, Nuts.class),
            PartType.of(Sampler.class, Mclmc.class),
            PartType.of(Sampler.class, Mams.class),
            PartType.of(Sampler.class, Wolff.class),
            PartType.of(Integrator.class, Heun.class),
            PartType.of(Integrator.class, EulerMaruyama.class),
            PartType.of(Integrator.class, LeimkuhlerMatthews.class),
            PartType.of(Integrator.class, Shark.class),
            PartType.of(Integrator.class, Split.class),
            PartType.of(HamiltonianIntegrator.class, Leapfrog.class),
            PartType.of(HamiltonianIntegrator.class, Omelyan.class),
            PartType.of(HamiltonianIntegrator.class, Bcss3.class),
            PartType.of(Model.class, "double-well", DoubleWellModel.class),
            PartType.of(Model.class, "harmonic", HarmonicModel.class),
            PartType.of(Model.class, "xy", XyModel.class),
            PartType.of(Model.class, "gaussian", GaussianModel.class),
            PartType.of(Model.class, "rosenbrock", RosenbrockModel.class),
            PartType.of(Model.class, "funnel", FunnelModel.class),
            PartType.fixed(Model.class, "banana", FormulaModel.BANANA),
            PartType.fixed(Model.class, "ill-conditioned-gaussian", FormulaModel.ILL_CONDITIONED_GAUSSIAN),
            PartType.fixed(Model.class, "muller-brown", FormulaModel.MULLER_BROWN),
            PartType.of(Model.class, "formula", FormulaModel.class));

    /**
     * The names that no plug-in may take. The list never grows: a plug-in replaces any built-in part that is not on it,
     * so that a new built-in part cannot break a plug-in which had its name first.
     */
    static final List<String> RESERVED = Manifest.FIRST_PARTS;

    private BuiltInParts() {}
}
