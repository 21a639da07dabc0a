package ergobench.experiments.reference;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.exact.HamiltonianPath;
import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Every exact answer that a study's methods have, as a file of references. */
public final class ExactTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final Consumer<String> refusals;

    /** The first line names the source of all rows but those of HMC's times and curves, which need a column for theirs. */
    private final boolean hasSources;

    private ExactTable(Consumer<String> refusals, boolean hasSources) {
        this.hasSources = hasSources;
        this.refusals = refusals;
    }

    /** {@code refusals} is told of each answer that is left out, and why. */
    public static String of(Study study, Catalog catalog, Consumer<String> refusals) {
        ExactTable table = new ExactTable(refusals, study.methods().stream().anyMatch(Method::isPlainHmc));
        boolean anyMoments = false;

        for (Method method : study.methods()) {
            MethodSolver solver = new MethodSolver(method, catalog);
            anyMoments |= solver.hasKnownMoments();

            for (ObservableSpec spec : method.observables(Phase.EQUILIBRIUM)) {
                table.add(method, "average", spec.name(), solver::average);
                table.add(method, "tau-int", spec.name(), solver::tauInt);
            }
            for (ObservableSpec spec : method.observables(Phase.RELAXATION)) {
                table.add(method, "relaxation", spec.name(), solver::relaxation);
            }
        }
        if (table.rows.isEmpty()) {
            throw new InputException(study.name() + " has no exact answers");
        }
        return "# spectral solution of the generator, and "
                + (anyMoments ? "known moments or " : "")
                + "quadrature for averages\n"
                + Csv.write(
                        "method,quantity,observable,time,mean,standard_error" + (table.hasSources ? ",source" : ""),
                        table.rows.stream());
    }

    /** The path of the hybrid method without friction and noise, at the ends of its windows, in the rescaled time γt. */
    public static String hamiltonianPath(Method hybrid, Catalog catalog) {
        Relaxation run = requireNonNull(hybrid.relaxation());
        double interval = Numbers.round(hybrid.sampler().number("gamma") * run.window(), 14);
        List<Double> positions = HamiltonianPath.positions(
                catalog.model(hybrid.target()).potential(),
                hybrid.sampler().number("mass"),
                hybrid.start().x().get(0),
                interval,
                run.windows());
        return Csv.write(
                "rescaled_time,x",
                IntStream.range(0, positions.size())
                        .mapToObj(
                                i -> List.of(Numbers.brief((i + 1) * interval, 14), Numbers.exact(positions.get(i)))));
    }

    private void add(Method method, String quantity, String observable, Function<String, Reference.Known> solve) {
        try {
            Reference.Known answer = solve.apply(observable);
            if (answer instanceof Reference.Curve curve) {
                curve.points()
                        .forEach(point ->
                                addRow(method, quantity, observable, Numbers.exact(point.at()), point.estimate()));
            } else if (answer instanceof Reference.Value value) {
                addRow(method, quantity, observable, "", value.estimate());
            }
        } catch (NoExactAnswer e) {
            refusals.accept("No exact " + quantity + " of " + observable + " for " + method.name() + ": "
                    + e.getMessage() + ".");
        }
    }

    private void addRow(Method method, String quantity, String observable, String timeCell, Estimate answer) {
        List<String> row = new ArrayList<>(List.of(
                Csv.text(method.name()),
                quantity,
                Csv.text(observable),
                timeCell,
                Numbers.brief(answer.value(), 9),
                Numbers.brief(answer.standardError(), 2)));
        if (hasSources) {
            row.add(method.isPlainHmc() && !quantity.equals("average") ? MethodSolver.SOURCE_FOR_HMC : "");
        }
        rows.add(row);
    }
}
