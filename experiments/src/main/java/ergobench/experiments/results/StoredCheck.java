package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A check in manifest.json. {@code solved} is the answer to a reference that was solved when the study ran. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StoredCheck(
        String method,
        StoredPart quantity,
        String phase,
        String observable,
        StoredReference reference,
        StoredTolerance tolerance,
        boolean differs,
        List<StoredMethod.StoredSwept> sweep,
        @Nullable StoredReference solved) {

    record StoredTolerance(double sigmas, double absolute, double relative, double maxError) {}

    static List<StoredCheck> of(List<Check> checks, Map<Check, Reference.Known> solved) {
        return checks.stream().map(check -> of(check, solved.get(check))).toList();
    }

    /** Adds their solved references to the map. */
    static List<Check> open(List<StoredCheck> all, Map<Check, Reference.Known> solved) {
        List<Check> checks = new ArrayList<>();
        for (StoredCheck stored : all) {
            Check check = stored.open();
            checks.add(check);
            stored.solution().ifPresent(reference -> solved.put(check, reference));
        }
        return List.copyOf(checks);
    }

    private static StoredCheck of(Check check, Reference.@Nullable Known solved) {
        Check.Tolerance tolerance = check.tolerance();
        return new StoredCheck(
                check.method(),
                StoredPart.of(check.quantity()),
                Names.of(check.phase()),
                check.observable(),
                StoredReference.of(check.reference()),
                new StoredTolerance(
                        tolerance.sigmas(), tolerance.absolute(), tolerance.relative(), tolerance.maxError()),
                check.differs(),
                StoredMethod.StoredSwept.of(check.sweep()),
                solved == null ? null : StoredReference.of(solved));
    }

    private Check open() {
        return new Check(
                method,
                quantity.open(),
                Phase.valueOf(phase.toUpperCase(Locale.ROOT)),
                observable,
                reference.open(),
                new Check.Tolerance(tolerance.sigmas, tolerance.absolute, tolerance.relative, tolerance.maxError),
                differs,
                StoredMethod.StoredSwept.open(sweep));
    }

    private Optional<Reference.Known> solution() {
        return solved != null && solved.open() instanceof Reference.Known known ? Optional.of(known) : Optional.empty();
    }
}
