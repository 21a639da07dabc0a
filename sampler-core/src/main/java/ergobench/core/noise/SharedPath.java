package ergobench.core.noise;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Noise;
import ergobench.core.api.State;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Noise whose kick is the sum of several finer ones, so that runs at different steps follow one Brownian path. */
public final class SharedPath implements Noise {
    private final Noise path;
    private final Noise other;
    private final int finerKicks;
    private @Nullable State fine;

    /** Draws that are not kicks come from {@code other}, and so leave the path alone. */
    public SharedPath(Noise path, Noise other, int finerKicks) {
        this.path = path;
        this.other = other;
        this.finerKicks = finerKicks;
    }

    @Override
    public void gaussian(double[] values, double standardDeviation) {
        other.gaussian(values, standardDeviation);
    }

    @Override
    public void uniform(double[] values) {
        other.uniform(values);
    }

    @Override
    public void kick(State kick, double standardDeviation) {
        if (fine == null) {
            fine = kick.blank();
        }
        Arrays.fill(kick.x(), 0);
        Arrays.fill(kick.y(), 0);
        double weight = standardDeviation / Math.sqrt(finerKicks);
        for (int i = 0; i < finerKicks; i++) {
            path.kick(fine, 1);
            ARITHMETIC.addScaled(kick.x(), weight, fine.x(), kick.x());
            ARITHMETIC.addScaled(kick.y(), weight, fine.y(), kick.y());
        }
    }
}
