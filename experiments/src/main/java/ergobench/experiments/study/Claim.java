package ergobench.experiments.study;

import ergobench.experiments.part.PartSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A statement that the results of a study bear on, with all that its verdict depends on. The rule says which of the lists it uses.
 *
 * @param section where the paper under study makes the statement. It is empty for one that the study adds
 * @param sigmas the standard errors from which a difference counts
 * @param methods the names of those that the statement is about
 * @param against the names of those that they are compared with
 * @param references the true average of the observable for each method, if the rule measures a bias. They are solved like checks, but never judged as such
 */
public record Claim(
        String number,
        Optional<String> section,
        String statement,
        PartSpec rule,
        double sigmas,
        List<String> methods,
        List<String> against,
        List<String> observables,
        List<String> againstObservables,
        List<Double> values,
        List<Check> references) {

    /** For a rule that takes one. */
    public String observable() {
        return observables.get(0);
    }

    public List<String> everyMethod() {
        return Stream.concat(methods.stream(), against.stream()).distinct().toList();
    }
}
