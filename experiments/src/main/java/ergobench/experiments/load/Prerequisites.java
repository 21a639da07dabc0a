package ergobench.experiments.load;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import java.util.Optional;

/** What a claim's rule asks of a study. It is all that the loader knows of a rule. */
public interface Prerequisites {
    /** What the methods must have measured. */
    public enum Source {
        EQUILIBRIUM,
        RELAXATION,
        CHECKS,
        TUNING;

        /** Empty where the rule reads no run. */
        public Optional<Phase> phase() {
            return switch (this) {
                case EQUILIBRIUM -> Optional.of(Phase.EQUILIBRIUM);
                case RELAXATION -> Optional.of(Phase.RELAXATION);
                case CHECKS, TUNING -> Optional.empty();
            };
        }
    }

    /** How many entries a list of the claim must have. */
    public enum Count {
        NONE(0, 0),
        ONE(1, 1),
        SOME(1, Integer.MAX_VALUE),
        SEVERAL(2, Integer.MAX_VALUE);

        private final int least;
        private final int most;

        Count(int least, int most) {
            this.least = least;
            this.most = most;
        }

        public boolean allows(int size) {
            return size >= least && size <= most;
        }

        public String inWords() {
            return most == 0 ? "none" : most == 1 ? "exactly one" : "at least " + least;
        }
    }

    /** The lists that a rule reads. */
    public record Needs(
            Source source, Count methods, Count against, Count observables, Count againstObservables, Count values) {
        public static Needs of(Source source, Count methods, Count against, Count observables) {
            return new Needs(source, methods, against, observables, Count.NONE, Count.NONE);
        }

        public Needs withValues() {
            return new Needs(source, methods, against, observables, againstObservables, Count.SOME);
        }
    }

    public Needs needs();

    /** Whether the claim gives the true average of its observable, under {@code reference}. */
    public default boolean takesAReference() {
        return false;
    }

    /** Whether its {@link #objection} may be that a check is missing. */
    public default boolean needsChecks() {
        return needs().source() == Source.CHECKS;
    }

    /** Why the rule cannot judge this claim, whose lists have the right lengths. */
    public Optional<String> objection(Claim claim, Study study);
}
