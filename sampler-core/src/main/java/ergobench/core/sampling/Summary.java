package ergobench.core.sampling;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;

/** An observable in equilibrium: its average and its integrated autocorrelation time. */
public final class Summary {
    private final Estimate average;
    private final TauInt tauInt;

    Summary(Estimate average, TauInt tauInt) {
        this.average = average;
        this.tauInt = tauInt;
    }

    /** Unknown if a replica diverged. */
    public Estimate average() {
        return average;
    }

    public TauInt tauInt() {
        return tauInt;
    }

    @Override
    public String toString() {
        return "average " + average + ", " + tauInt;
    }
}
