package ergobench.reports.exact;

import ergobench.core.api.Estimate;
import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Every exact answer that a study's methods have, as a file of references. */
public final class ExactTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final Consumer<String> refusals;

    private ExactTable(Consumer<String> refusals) {
        this.refusals = refusals;
    }

    /** {@code refusals} is told of each answer that is left out, and why. */
    public static String of(Study study, Catalog catalog, Consumer<String> refusals) {
        ExactTable table = new ExactTable(refusals);
        for (Method method : study.methods()) {
            Exact exact = new Exact(method, catalog);
            for (ObservableSpec spec : method.observables(Phase.EQUILIBRIUM)) {
                table.add(method, Check.Quantity.AVERAGE, spec, () -> single(exact.average(spec.name())));
                table.add(method, Check.Quantity.TAU_INT, spec, () -> single(exact.tauInt(spec.name())));
            }
            for (ObservableSpec spec : method.observables(Phase.RELAXATION)) {
                table.add(method, Check.Quantity.RELAXATION, spec, () -> exact.relaxation(spec.name()));
            }
        }
        if (table.rows.isEmpty()) {
            throw new InputException(study.name() + " has no exact answers");
        }
        return "# spectral solution of the generator, and quadrature for averages\n"
                + Csv.write("method,quantity,observable,time,mean,standard_error", table.rows.stream());
    }

    private static List<Reference.Point> single(Estimate estimate) {
        return List.of(new Reference.Point(Double.NaN, estimate.value(), estimate.standardError()));
    }

    private void add(
            Method method, Check.Quantity quantity, ObservableSpec observable, Supplier<List<Reference.Point>> answer) {
        try {
            if (quantity != Check.Quantity.AVERAGE
                    && !method.scheme().dynamics().isLangevin()) {
                throw new NoExactAnswer("the spectral solution does not cover this dynamics");
            }
            for (Reference.Point point : answer.get()) {
                rows.add(List.of(
                        Csv.text(method.name()),
                        Names.of(quantity),
                        Csv.text(observable.name()),
                        Numbers.exact(point.at()),
                        Numbers.brief(point.value(), 9),
                        Numbers.brief(point.standardError(), 2)));
            }
        } catch (NoExactAnswer e) {
            refusals.accept("No exact " + Names.of(quantity) + " of " + observable.name() + " for " + method.name()
                    + ": " + e.getMessage() + ".");
        }
    }
}
