package ergobench.experiments.quantity;

import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Reference;
import java.util.List;

/** The exact answers for one method. Each throws rather than give a doubtful number. */
public interface ExactAnswers {
    /** The ways to an exact answer, which ask different things of a method. */
    enum Route {
        /** The target has known moments, or one or two variables. */
        AVERAGE,
        /** The target has one variable. */
        DENSITY,
        /** The target has one variable, and the sampler is a case of the paper's generalised dynamics. */
        GENERATOR,
        /** As for the generator, or else the sampler is HMC with leapfrog, a Metropolis test and no jitter. */
        GENERATOR_OR_HMC,
        /** The quantity has no exact answer. */
        NONE
    }

    Reference.Value average(String observable);

    Reference.Value tauInt(String observable);

    Reference.Curve relaxation(String observable);

    Reference.Curve autocorrelation(String observable, List<Rows.Lag> lags);

    /** The mean density in each bin, at the bin's middle. */
    Reference.Curve histogram(List<Rows.Bin> bins);
}
