package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComparedSchemeTest {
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
