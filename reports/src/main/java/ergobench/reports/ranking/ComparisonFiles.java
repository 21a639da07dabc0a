package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.WholeFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the tables of a comparison as CSV and LaTeX. A cell that does not apply is empty. */
record ComparisonFiles(Findings findings) {
    /** A count has been through its reciprocal, which can leave 393 as 392.99999999999994. */
    private static final int DIGITS_OF_A_COUNT = 12;

    private static final String ORDERS = "method,kind,measured,standard_error,declared,verdict";
    private static final String PATH_ERRORS = "method,dt,strong_error";
    private static final String RANKING =
            "target,method,parameters,dt,ess_per_gradient,standard_error,gradients_to_low_error,largest_stable_step,rank";
    private static final String MORE_OF_THE_RANKING =
            ",at_the_edge,ess_per_call_with_energies,rank_with_energies,low_error_standard_error,low_error_at_least,"
                    + "low_error_parameters,low_error_dt,low_error_at_the_edge,low_error_rank,low_error_rank_with_energies,stored,ess_at_most,slowest,low_error_bias_of_u";

    private record Output(String name, String text) {}

    /** Throws if a table would replace a file of the user's. */
    static void claim(Path folder) {
        OutputFolder.requireOurs(folder.resolve("orders.csv"), ORDERS);
        OutputFolder.requireOurs(folder.resolve("path-errors.csv"), PATH_ERRORS);
        OutputFolder.requireOurs(folder.resolve("ranking.csv"), RANKING);
        OutputFolder.requireOurs(folder.resolve("ranking.tex"), OutputFolder.SIGNATURE);
    }

    void write(Path folder) {
        claim(folder);
        List<Output> outputs = List.of(
                new Output(
                        "orders.csv", Csv.write(ORDERS, findings.all().stream().flatMap(ComparisonFiles::orders))),
                new Output(
                        "path-errors.csv",
                        Csv.write(
                                PATH_ERRORS + ",standard_error,gradient_calls,dynamics",
                                findings.comparison().entries().stream().flatMap(ComparisonFiles::pathErrors))),
                new Output(
                        "ranking.csv",
                        Csv.write(
                                RANKING + MORE_OF_THE_RANKING,
                                findings.comparison().targets().stream().flatMap(this::ranking))),
                new Output("ranking.tex", LatexRanking.of(findings)));

        outputs.forEach(output -> WholeFiles.write(folder.resolve(output.name), output.text));
    }

    /** An order of a wrong scheme is not called correct, whatever its slope. */
    private static Stream<List<String>> orders(SchemeAssessment each) {
        String name = Csv.text(each.name());
        return Stream.concat(
                each.orders().stream()
                        .map(order -> List.of(
                                name,
                                Words.of(order.kind()),
                                number(order.measured().map(Estimate::value)),
                                number(order.measured().map(Estimate::standardError)),
                                number(order.declared()),
                                Words.of(each.verdict() == Grade.WRONG ? Grade.WRONG : order.verdict()))),
                Stream.concat(
                        each.stabilityLimit().stream()
                                .map(limit -> List.of(name, "stability", number(limit), "", "", "")),
                        each.orderOfTheBias().stream()
                                .map(order -> List.of(
                                        name, "bias", number(order.value()), number(order.standardError()), "", ""))));
    }

    private static Stream<List<String>> pathErrors(Entry entry) {
        return Optional.ofNullable(entry.paths()).stream()
                .flatMap(paths -> paths.smallSteps().stream())
                .map(error -> List.of(
                        Csv.text(entry.name()),
                        number(error.dt()),
                        number(error.strong().value()),
                        number(error.strong().standardError()),
                        number(error.gradientCalls()),
                        entry.dynamics()));
    }

    private Stream<List<String>> ranking(OnTarget target) {
        Ranking bySamples = findings.ranking(target, Measure.SAMPLES);
        Ranking byLowError = findings.ranking(target, Measure.LOW_ERROR);
        return bySamples.places().stream().map(place -> row(place, bySamples, byLowError));
    }

    private static List<String> row(Ranking.Place place, Ranking bySamples, Ranking byLowError) {
        Standing standing = place.standing();
        Optional<Optimum.Setting> forSamples = Measure.SAMPLES.setting(standing);
        Optional<Optimum.Setting> forLowError = Measure.LOW_ERROR.setting(standing);
        Optional<Standing.LowError> lowError = Optional.ofNullable(standing.lowError());
        Optional<Estimate> calls = lowError.map(Standing.LowError::calls);
        return List.of(
                Csv.text(standing.target()),
                Csv.text(place.name()),
                text(forSamples.map(Optimum.Setting::parametersInWords)),
                number(forSamples.map(Optimum.Setting::dt)),
                number(place.score().map(Estimate::value)),
                number(place.score().map(Estimate::standardError)),
                number(calls.map(found -> Numbers.round(found.value(), DIGITS_OF_A_COUNT))),
                number(new StepLimits(standing.trials()).largestStable()),
                rank(bySamples, place),
                edges(forSamples),
                number(Measure.SAMPLES.yieldWithEnergies(standing).map(Estimate::value)),
                rank(bySamples.withEnergies(), place),
                number(calls.map(Estimate::standardError)),
                number(lowError.filter(found -> found.calls() == null).map(Standing.LowError::atLeast)),
                text(forLowError.map(Optimum.Setting::parametersInWords)),
                number(forLowError.map(Optimum.Setting::dt)),
                edges(forLowError),
                rank(byLowError, place),
                rank(byLowError.withEnergies(), place),
                String.valueOf(standing.stored()),
                number(Optional.ofNullable(standing.bound()).map(Standing.Bound::atMost)),
                text(Optional.ofNullable(standing.best())
                        .map(Standing.Best::particulars)
                        .map(Standing.Particulars::slowest)),
                number(lowError.map(Standing.LowError::particulars)
                        .map(found -> found.biasOfTheEnergy().value())));
    }

    private static String rank(Ranking ranking, Ranking.Place place) {
        return text(ranking.rank(place.name()).map(String::valueOf));
    }

    private static String edges(Optional<Optimum.Setting> setting) {
        return text(setting.map(found -> String.join(" ", found.atTheEdge())));
    }

    private static String text(Optional<String> text) {
        return text.map(Csv::text).orElse("");
    }

    private static String number(Optional<Double> value) {
        return value.isPresent() ? number(value.get()) : "";
    }

    private static String number(double value) {
        return value == Double.POSITIVE_INFINITY ? "inf" : Numbers.exact(value);
    }
}
