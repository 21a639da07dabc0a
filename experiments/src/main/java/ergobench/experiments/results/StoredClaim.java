package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import ergobench.experiments.study.Claim;
import java.util.List;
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
        List<Double> values) {

    static StoredClaim of(Claim claim) {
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
                claim.values());
    }

    Claim open() {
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
                values);
    }
}
