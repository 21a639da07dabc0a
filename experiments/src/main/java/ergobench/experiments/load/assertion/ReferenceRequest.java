package ergobench.experiments.load.assertion;

import ergobench.experiments.load.method.Variables;
import ergobench.experiments.quantity.Quantity;
import ergobench.experiments.study.Method;
import java.util.Collection;

/**
 * What one check needs a reference for.
 *
 * @param methodNames those of all the study's methods and families, among which a table's names are looked up
 */
public record ReferenceRequest(
        Method method,
        String quantityName,
        Quantity quantity,
        String observable,
        Variables variables,
        Collection<String> methodNames) {}
