import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import java.nio.file.Path;

/** A study of that release could not set {@code log}, so it kept its default, and no such file had to exist. */
public record Spring(@Parameter(value = "The spring constant.", positive = true) double stiffness, double restLength, Path log)
        implements Potential {
    public Spring() {
        this(1, 0, Path.of("spring.log"));
    }

    public int dimension() {
        return 1;
    }

    public void energy(double[] x, double[] energy) {
        for (int i = 0; i < x.length; i++) {
            energy[i] = stiffness * (x[i] - restLength) * (x[i] - restLength) / 2;
        }
    }

    public void gradient(double[] x, double[] gradient) {
        for (int i = 0; i < x.length; i++) {
            gradient[i] = stiffness * (x[i] - restLength);
        }
    }
}
