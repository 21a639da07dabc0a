package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A claim in manifest.json. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StoredClaim(
        String number,
        @Nullable String section,
        String statement,
        StoredPart rule,
        double sigmas,
        List<String> methods,
        List<String> against,
        List<String> observables,
        List<String> againstObservables,
        List<Double> values,
        @Nullable List<StoredCheck> references) {
    static StoredClaim of(Claim claim, Map<Check, Reference.Known> solved) {
        return new StoredClaim(
                claim.number(),
                claim.section().orElse(null),
                claim.statement(),
                StoredPart.of(claim.rule()),
                claim.sigmas(),
                claim.methods(),
                claim.against(),
                claim.observables(),
                claim.againstObservables(),
                claim.values(),
                claim.references().isEmpty() ? null : StoredCheck.of(claim.references(), solved));
    }

    /** Adds its solved references to the map. */
    Claim open(Map<Check, Reference.Known> solved) {
        return new Claim(
                number,
                Optional.ofNullable(section),
                statement,
                rule.open(),
                sigmas,
                methods,
                against,
                observables,
                againstObservables,
                values,
                references == null ? List.of() : StoredCheck.open(references, solved));
    }
}
