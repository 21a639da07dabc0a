package ergobench.core.noise;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Noise;
import ergobench.core.api.State;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Noise whose kick and area are made from several finer ones, so that runs at different steps follow one Brownian path.
 * Over n fine steps i = 1, …, n,
 *
 * <pre>
 *   W = Σ Wᵢ        H = Σ Hᵢ/n + Σ Wᵢ (n + 1 − 2i)/(2n)
 * </pre>
 */
public final class SharedPath implements Noise {
    private final Noise path;
    private final Noise fineAreas;
    private final Noise other;
    private final int finerKicks;
    private @Nullable State fine;

    /** The second sum of H for the last kick, from fine kicks of deviation 1. */
    private @Nullable State lean;

    /** The fine areas are drawn only when a scheme asks, so those of the steps at which it did not are passed over then. */
    private long stepsWithoutAreas;

    private boolean gaveOtherNumbers;

    /** Draws that are neither kicks nor areas come from {@code other}, and so leave the path alone. */
    public SharedPath(Noise path, Noise fineAreas, Noise other, int finerKicks) {
        this.path = path;
        this.fineAreas = fineAreas;
        this.other = other;
        this.finerKicks = finerKicks;
    }

    @Override
    public void gaussian(double[] values, double standardDeviation) {
        gaveOtherNumbers = true;
        other.gaussian(values, standardDeviation);
    }

    @Override
    public void uniform(double[] values) {
        gaveOtherNumbers = true;
        other.uniform(values);
    }

    /** Whether anything was drawn besides kicks and areas. Runs at different steps do not share that. */
    public boolean hasGivenOtherNumbers() {
        return gaveOtherNumbers;
    }

    @Override
    public void kick(State kick, double standardDeviation) {
        if (fine == null || lean == null) {
            fine = kick.blank();
            lean = kick.blank();
        }
        clear(kick);
        clear(lean);
        double weight = standardDeviation / Math.sqrt(finerKicks);
        for (int i = 1; i <= finerKicks; i++) {
            path.kick(fine, 1);
            add(kick, weight, fine);
            add(lean, (finerKicks + 1 - 2.0 * i) / (2.0 * finerKicks), fine);
        }
        stepsWithoutAreas++;
    }

    @Override
    public void area(State area, double deviationOfTheKick) {
        if (fine == null || lean == null) {
            throw new IllegalStateException("an area goes with a kick, and there has been none");
        }
        for (long passedOver = (stepsWithoutAreas - 1) * finerKicks; passedOver > 0; passedOver--) {
            fineAreas.kick(fine, 1);
        }
        stepsWithoutAreas = 0;
        double weight = deviationOfTheKick / Math.sqrt(finerKicks);
        clear(area);
        add(area, weight, lean);
        for (int i = 0; i < finerKicks; i++) {
            fineAreas.kick(fine, 1);
            add(area, weight / Math.sqrt(12) / finerKicks, fine);
        }
    }

    private static void clear(State state) {
        Arrays.fill(state.x(), 0);
        Arrays.fill(state.y(), 0);
    }

    private static void add(State to, double factor, State change) {
        ARITHMETIC.addScaled(to.x(), factor, change.x(), to.x());
        ARITHMETIC.addScaled(to.y(), factor, change.y(), to.y());
    }
}
