package ergobench.experiments.results;

import ergobench.experiments.part.PartSpec;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is stored beside the measurements.
 *
 * @param numerics rises with any change to the bits of a result
 * @param fingerprint a digest of all the measurements
 * @param files the digest of each file of measurements
 * @param plugIns the digest of the code of each plug-in that the study ran, by its name
 * @param solved the references that were solved when the study ran. Results of format 1 have none
 */
public record Manifest(
        int numerics,
        String fingerprint,
        Map<String, String> files,
        String command,
        Work cost,
        Environment environment,
        Map<String, String> plugIns,
        Study study,
        Map<Check, Reference.Known> solved,
        Notes notes) {
    public static final int FORMAT = 2;
    public static final int NUMERICS = 1;

    /** In place of the digest of a plug-in, in results of format 1. */
    public static final String DIGEST_NOT_STORED = "not stored";

    /** The parts that were built in when format 1 was written. */
    public static final List<String> FIRST_PARTS = List.of(
            "gradient",
            "ohzeki-ichiki",
            "hybrid",
            "generalized",
            "hmc",
            "underdamped",
            "mala",
            "heun",
            "euler-maruyama",
            "leimkuhler-matthews",
            "leapfrog",
            "omelyan",
            "double-well",
            "harmonic",
            "xy",
            "banana",
            "ill-conditioned-gaussian",
            "muller-brown",
            "formula");

    /** {@code reused} blocks were found on disk; {@code damaged} ones were found there and computed again. */
    public record Work(double seconds, int threads, int blocks, int reused, int damaged, double coordinateSteps) {}

    /** A digest of all that the measurements of these methods depend on, apart from the seed and the code. */
    public static String definition(List<Method> methods) {
        return Digests.of(Json.write(methods.stream().map(StoredMethod::of).toList()));
    }

    public static String definition(PartSpec part) {
        return Json.oneLine(StoredPart.of(part));
    }

    /** The same for a study, which may have tuned methods too. */
    public static String definition(List<Method> methods, List<Tuning> tunings) {
        return tunings.isEmpty()
                ? definition(methods)
                : Digests.of(definition(methods)
                        + Json.write(tunings.stream().map(StoredTuning::of).toList()));
    }

    /** Empty while the check's reference has yet to be solved. */
    public Optional<Reference.Known> referenceOf(Check check) {
        return check.reference() instanceof Reference.Known known
                ? Optional.of(known)
                : Optional.ofNullable(solved.get(check));
    }

    public Notes.OnSampler samplerOf(Method method, Phase phase) {
        return notes.onRun(method.name(), phase)
                .map(Notes.OnRun::sampler)
                .orElseGet(() -> EarlierSamplers.of(method, phase, plugIns.keySet()));
    }

    public Manifest withSolved(Map<Check, Reference.Known> references) {
        return new Manifest(
                numerics, fingerprint, files, command, cost, environment, plugIns, study, references, notes);
    }

    public Manifest withNotes(Notes found) {
        return new Manifest(numerics, fingerprint, files, command, cost, environment, plugIns, study, solved, found);
    }
}
