package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Estimate;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.core.api.TauInt;
import ergobench.core.kernel.Kernels;
import ergobench.core.model.Model;
import ergobench.core.potential.XyLattice;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each wrong sampler must fail the shipped statistical checks, with no help from the fingerprint. */
class MutantsTest {
    /** Heun's scheme in plain loops, with a factor on the noise and on each of the two γ terms. */
    private record Tampered(double noise, double gammaOnX, double gammaOnY) implements Integrator {
        @Override
        public Order order() {
            return new Order(1, 2);
        }

        @Override
        public Step bind(Dynamics dynamics, double h) {
            State first = dynamics.newState();
            State second = dynamics.newState();
            return (z, kick) -> {
                drift(dynamics, z, first);
                add(z, h, first);
                add(z, noise, kick);
                drift(dynamics, z, second);
                add(z, h / 2, second);
                add(z, -h / 2, first);
            };
        }

        private void drift(Dynamics dynamics, State z, State f) {
            dynamics.gradientX(z.x(), f.x());
            dynamics.gradientY(z.y(), f.y());
            for (int i = 0; i < f.x().length; i++) {
                double ofX = f.x()[i];
                f.x()[i] = -ofX + gammaOnX * dynamics.gamma() * f.y()[i];
                f.y()[i] = -f.y()[i] - gammaOnY * dynamics.gamma() * ofX;
            }
        }

        private static void add(State z, double factor, State change) {
            Kernels.ARITHMETIC.addScaled(z.x(), factor, change.x(), z.x());
            Kernels.ARITHMETIC.addScaled(z.y(), factor, change.y(), z.y());
        }
    }

    /** The periodic lattice without the bonds that wrap around. */
    private record OpenLattice(int side, Potential periodic) implements Potential {
        @Override
        public int dimension() {
            return side * side;
        }

        @Override
        public void energy(double[] x, double[] energy) {
            periodic.energy(x, energy);
            wrappingBonds(energy.length, (i, j) -> energy[i % energy.length] += Math.cos(x[i] - x[j]));
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            periodic.gradient(x, gradient);
            wrappingBonds(x.length / dimension(), (i, j) -> {
                double pull = Math.sin(x[i] - x[j]);
                gradient[i] -= pull;
                gradient[j] += pull;
            });
        }

        private interface Bond {
            void join(int i, int j);
        }

        private void wrappingBonds(int lanes, Bond bond) {
            for (int k = 0; k < side; k++) {
                for (int lane = 0; lane < lanes; lane++) {
                    bond.join(k * lanes + lane, (k + side * (side - 1)) * lanes + lane);
                    bond.join(k * side * lanes + lane, (k * side + side - 1) * lanes + lane);
                }
            }
        }
    }

    private static List<String> failures(List<JudgedCheck> checks) {
        return checks.stream()
                .filter(checked -> checked.verdict() == Verdict.FAIL)
                .map(JudgedCheck::subject)
                .toList();
    }

    private static List<JudgedCheck> hybridWith(Integrator integrator) {
        return Studies.check(Studies.shipped("double-well", "hybrid"), Studies.inPlaceOfHeun(integrator));
    }

    @Test
    void theUntamperedCopyPasses() {
        assertThat(hybridWith(new Tampered(1, 1, 1)))
                .isNotEmpty()
                .allMatch(checked -> checked.verdict().holds());
    }

    @Test
    void noiseOfRootT() {
        assertThat(failures(hybridWith(new Tampered(Math.sqrt(0.5), 1, 1)))).contains("average of x-squared");
    }

    @Test
    void aWrongSignOnOneGammaTerm() {
        Results results = StudyRun.inMemory(
                Studies.shipped("double-well", "hybrid"), Studies.inPlaceOfHeun(new Tampered(1, 1, -1)));

        assertThat(Assessment.of(results).findings())
                .anyMatch(finding ->
                        finding.verdict() == Verdict.FAIL && finding.detail().startsWith("diverged"));
    }

    @Test
    void gammaIgnored() {
        assertThat(failures(hybridWith(new Tampered(1, 0, 0))))
                .contains("relaxation of x")
                .doesNotContain("average of x-squared");
    }

    @Test
    void hmcWithNoMetropolisStep() {
        assertThat(Studies.check(Studies.shipped("gibbs", "hmc"), Studies.CATALOG))
                .isNotEmpty()
                .allMatch(checked -> checked.verdict().holds());
        Study study = new StudyLoader(Studies.CATALOG, true)
                .parse(
                        BuiltInStudies.text(
                                        "gibbs") // In the double well it would diverge, which takes no check to notice.
                                .replace("potential: double-well", "potential: harmonic")
                                .replace("dynamics: hmc,", "dynamics: hmc, metropolis: false,"),
                        Path.of("gibbs.yaml"));
        assertThat(failures(Studies.check(study.withMethods(List.of(study.method("hmc"))), Studies.CATALOG)))
                .contains("histogram of x");
    }

    @Test
    @Tag("long")
    void openBoundaries() {
        Catalog open =
                Studies.CATALOG.with(PartType.fixed(Model.class, "xy", () -> new OpenLattice(10, new XyLattice(10))));
        assertThat(failures(Studies.check(Studies.shipped("xy", "gradient"), open)))
                .contains("relaxation of energy");
    }

    @Test
    void tauIntDoubled() {
        Results results = StudyRun.inMemory(Studies.shipped("double-well", "hybrid"), Studies.CATALOG);
        results.measurements().taus().replaceAll(row -> {
            Estimate tau = row.tauInt().estimate();
            return new Rows.Tau(
                    row.method(),
                    row.observable(),
                    new TauInt(TauInt.Status.OK, new Estimate(2 * tau.value(), 2 * tau.standardError()), Double.NaN));
        });
        // Twice the truth misses the exact value, and agrees with the paper's, which is expected to differ.
        assertThat(failures(Assessment.of(results).checks())).containsExactly("tau-int of x", "tau-int of x");
    }
}
