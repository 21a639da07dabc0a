package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Finds roughly the best step at a setting, with short trials. Less care is taken over one that cannot reach the gain {@code toBeat}. It finds none if no step is accurate. */
record StepSearch(Landscape landscape, Aim aim, Logbook logbook) {
    /** As a share of a full one. */
    static final double TRIAL = 1.0 / 8;

    /** A bias that crosses zero a little below the best step is largest at about that step over this. */
    static final double TO_THE_HUMP = 1.6;

    private static final StepBracket.Care FROM_AFAR = new StepBracket.Care(2, 1.5);
    private static final StepBracket.Care FROM_NEARBY = new StepBracket.Care(Math.sqrt(2), 1.2);

    static double rounded(double step) {
        return Numbers.round(step, 3);
    }

    Optional<Peak> fromAfar(List<Value> setting, double guess, double toBeat) {
        return find(setting, guess, new ArrayList<>(), FROM_AFAR, toBeat);
    }

    Optional<Peak> near(Peak known, List<Value> setting, double guess, double toBeat) {
        return find(setting, guess, new ArrayList<>(List.of(known.scores())), FROM_NEARBY, toBeat);
    }

    /** The fastest of the {@code known} scores say how long the chains must be, and how often they must be scored. */
    private Optional<Peak> find(
            List<Value> setting, double guess, List<Scoresheet> known, StepBracket.Care care, double toBeat) {
        DoubleFunction<Attempt> trial = step -> {
            Attempt attempt = logbook.run(
                    setting,
                    step,
                    TRIAL,
                    known.stream().min(Comparator.comparingDouble(Scoresheet::callsOfTheSlowest)));
            attempt.measured().ifPresent(known::add);
            return attempt;
        };
        if (!landscape.adaptsItsStep(setting)) {
            return new StepBracket(trial, aim, care, landscape.isExact(setting))
                    .from(List.copyOf(setting), guess, toBeat);
        }
        return trial.apply(1)
                .measured()
                .filter(scores -> aim.rate(scores).excess() <= 1)
                .map(scores ->
                        new Peak(List.copyOf(setting), 1, aim.rate(scores).gain(), scores, Peak.Limit.NOT_A_BIAS));
    }
}
