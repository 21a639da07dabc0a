package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ComparedSchemeTest {
    /** A list of γ that starts at 64 leaves the tests of paths at γ = 3, so they are not those of a γ that is fixed at 64. */
    @Test
    void testsAtAnotherGammaAreNotReused() {
        ComparedScheme plain = new ComparedScheme("heun", Family.HYBRID, "heun", true, List.of());
        Function<Rules, Definitions> under =
                rules -> new Definitions(Catalog.builtIn(), rules, ComparedTarget.forCorrectness());
        assertThat(under.apply(new Rules(1, 3, false, 0.02)).ofCorrectness(plain.with(Knob.of("gamma", 1, 64, 16, 64))))
                .isNotEqualTo(under.apply(new Rules(1, 64, true, 0.02)).ofCorrectness(plain));
    }

    /** At a mass of 1, an integrator that forgets the mass would pass the test that is meant to catch it. */
    @Test
    void theTestsOfPathsKeepTheirOwnMassAndGamma() {
        ComparedScheme plain = new ComparedScheme("heun", Family.HYBRID, "heun", true, List.of());
        ComparedScheme listed = plain.with(Knob.of("mass", 1, 1, 0.5, 1, 2)).with(Knob.of("gamma", 1, 4, 1, 4));
        assertThat(listed.withItsOwnListsOnly().untuned(1.5, 1, 7))
                .isEqualTo(plain.untuned(1.5, 1, 7))
                .isNotEqualTo(listed.untuned(1.5, 1, 7));
    }
}
