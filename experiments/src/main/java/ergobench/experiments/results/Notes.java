package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import ergobench.core.api.Estimate;
import ergobench.experiments.study.Phase;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What a study found out about its targets and runs, beside its measurements. Verdicts and warnings draw on it. These
 * records are part of the format of manifest.json. Results of format 1 have no notes.
 *
 * @param unknownTargets those under {@code tuning} whose true values could not be found. Absent if there are none, and in the results of earlier versions
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Notes(
        List<OnTarget> targets, List<OnRun> runs, @Nullable List<UnknownTarget> unknownTargets) {
    public static final Notes NONE = new Notes(List.of(), List.of(), null);

    /** {@code why} is one or more sentences. */
    public record UnknownTarget(String name, String why) {}

    /**
     * One target.
     *
     * @param methods those that sample it
     * @param coordinates the variables of a formula of the user's. Other targets have none
     * @param likelySlips sentences about names that may not mean what was intended
     * @param unconfined the coordinates along which U does not rise
     * @param poolsCoordinates whether its histogram is over several coordinates, none of which alone is x
     * @param edge a place where the potential is not finite, though the density has weight beside it
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record OnTarget(
            List<String> methods,
            List<String> coordinates,
            List<String> likelySlips,
            List<String> unconfined,
            boolean poolsCoordinates,
            @Nullable NotFinite edge) {}

    /** {@code mayBeAWall} if a plug-in gives an infinite energy, which is how it would end the density on purpose. */
    public record NotFinite(String description, boolean mayBeAWall) {}

    /**
     * One run.
     *
     * @param unmoved the number of replicas that ended where their measurement began
     * @param observableNotFinite whether the run counts as diverged only because of an observable's value
     * @param slowCoordinate one that at the end still remembered where it was halfway
     * @param observables of an equilibrium run, by name
     * @param outsideTheDomain the coordinate with which the run left its target's domain, such as "a = -0.3"
     * @param sampler absent in the results of versions that did not ask the sampler
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record OnRun(
            String method,
            Phase phase,
            int unmoved,
            boolean observableNotFinite,
            @Nullable String slowCoordinate,
            SortedMap<String, OnObservable> observables,
            @Nullable String outsideTheDomain,
            @Nullable OnSampler sampler) {}

    /**
     * What the sampler of a run says of itself, and what a transition takes.
     *
     * @param exact whether it has no bias at any step
     * @param keepsTime whether its dt is simulated time
     * @param timePerTransition by how much a transition advances the clock
     * @param callsPerTransition after the burn-in. Absent if no transition was measured
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record OnSampler(
            boolean exact,
            boolean keepsTime,
            double timePerTransition,
            @Nullable Double callsPerTransition) {}

    /**
     * One observable in equilibrium. The results of earlier versions have only the first two components.
     *
     * @param earlyShift how far the first sixteenth of the samples moves its average
     * @param outlier whether one replica's average lies far from all the others
     * @param width the standard deviation of its samples, times the root of the number of coordinates that it is made of
     * @param mayReadY whether it may depend on the sampler's own y, and so on more than the target
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record OnObservable(
            Estimate earlyShift,
            boolean outlier,
            @Nullable Double width,
            @Nullable Boolean mayReadY) {}

    public Optional<OnTarget> onTargetOf(String method) {
        return targets.stream()
                .filter(target -> target.methods.contains(method))
                .findFirst();
    }

    public Optional<OnRun> onRun(String method, Phase phase) {
        return runs.stream()
                .filter(run -> run.method.equals(method) && run.phase == phase)
                .findFirst();
    }
}
