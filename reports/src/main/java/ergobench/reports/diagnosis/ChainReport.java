package ergobench.reports.diagnosis;

import ergobench.core.api.TauInt;
import ergobench.experiments.chains.PooledChains;
import ergobench.experiments.chains.mixing.Diagnosis;
import ergobench.experiments.chains.mixing.Diagnosis.StrayEnds;
import ergobench.experiments.quantity.Observation;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.WholeFiles;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.Prose;
import ergobench.reports.page.Publisher;
import ergobench.reports.page.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Diagnoses as a table, as CSV, and as figures. */
public record ChainReport(PooledChains draws, List<Diagnosis> diagnoses, double spacing) {
    private static final int MOST_NAMED = 5;
    private static final int MOST_DRAWN = 8;
    private static final int MOST_CHAINS_DRAWN = Style.values().length - 1;
    private static final int TRACE_POINTS = 1000;

    public String csv() {
        return Csv.write(
                "variable,tau_int,standard_error,status,ess,ess_mean,rhat",
                diagnoses.stream()
                        .map(each -> Csv.cells(
                                each.variable(),
                                each.tauInt().estimate(),
                                each.status(),
                                each.ess(),
                                each.essMean().orElse(Double.NaN),
                                each.rhat().orElse(Double.NaN))));
    }

    public Part.Table table() {
        return Part.Table.of(
                "Variable|τ_int|Status|ESS|ess_mean|rhat",
                diagnoses.stream()
                        .map(each -> Part.Row.of(
                                each.variable(),
                                Numbers.withError(each.tauInt().estimate()),
                                each.strayEnds().isPresent()
                                        ? each.status()
                                        : Observation.Unusable.of(each.tauInt()).reason(),
                                Numbers.brief(each.ess(), 3),
                                Numbers.brief(each.essMean().orElse(Double.NaN), 4),
                                Numbers.brief(each.rhat().orElse(Double.NaN), 4)))
                        .toList());
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(Prose.of("diagnosis.units", Numbers.exact(spacing))));
        strayEnd("diagnosis.stray-start", StrayEnds::start, draws.droppedAtTheStart())
                .ifPresent(notes::add);
        strayEnd("diagnosis.stray-end", StrayEnds::end, draws.droppedAtTheEnd()).ifPresent(notes::add);
        names(each -> each.strayEnds().filter(ends -> !ends.settles()).isPresent())
                .ifPresent(names -> notes.add(Prose.of("diagnosis.unsettled", names)));
        diagnoses.stream()
                .flatMapToInt(each -> each.walkersInTurns().stream())
                .min()
                .ifPresent(walkers -> notes.add(Prose.of("diagnosis.walkers", walkers)));
        names(Diagnosis::hasChainsThatDisagree).ifPresent(names -> notes.add(Prose.of("diagnosis.disagree", names)));
        names(Diagnosis::restsOnOneDraw).ifPresent(names -> notes.add(Prose.of("diagnosis.spike", names)));
        for (Diagnosis each : diagnoses) {
            if (each.rings()) {
                String ratio = Numbers.brief(each.ess() / each.essMean().orElseThrow(), 2);
                notes.add(Prose.of("diagnosis.rings", Names.quote(each.variable()), ratio));
            }
        }
        if (draws.hasFarMoreVariablesThanDraws()) {
            notes.add(Prose.of("diagnosis.swapped"));
        }
        List<double[]> chains = diagnoses.get(0).chains();
        if (chains.stream().anyMatch(chain -> chain.length != chains.get(0).length)) {
            notes.add(Prose.of("diagnosis.unequal-lengths"));
        }
        return notes;
    }

    /** The number includes what the user has dropped already, so that it can be typed as it stands. */
    private Optional<String> strayEnd(String key, ToIntFunction<StrayEnds> count, long dropped) {
        ToIntFunction<Diagnosis> toDrop = each -> each.strayEnds()
                .filter(StrayEnds::settles)
                .map(count::applyAsInt)
                .orElse(0);
        int most = diagnoses.stream().mapToInt(toDrop).max().orElseThrow();
        return names(each -> toDrop.applyAsInt(each) > 0).map(names -> Prose.of(key, names, dropped + most));
    }

    /** Empty if no variable is concerned. */
    private Optional<String> names(Predicate<Diagnosis> concerned) {
        List<String> all = diagnoses.stream()
                .filter(concerned)
                .map(each -> Names.quote(each.variable()))
                .toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(Names.firstFew(all, MOST_NAMED));
    }

    public Page write(Path folder) {
        Publisher publisher = new Publisher();
        Figure figure = new Figure(
                "chains",
                Prose.of("diagnosis.caption")
                        + (diagnoses.size() > MOST_DRAWN ? " " + Prose.of("diagnosis.first-variables", MOST_DRAWN) : "")
                        + (diagnoses.stream().anyMatch(each -> each.chains().size() > MOST_CHAINS_DRAWN)
                                ? " " + Prose.of("diagnosis.first-chains", MOST_CHAINS_DRAWN)
                                : ""),
                diagnoses.stream()
                        .limit(MOST_DRAWN)
                        .flatMap(each -> Stream.of(trace(each), autocorrelation(each)))
                        .toList());
        long usable = diagnoses.stream()
                .filter(each -> each.tauInt().status() == TauInt.Status.OK)
                .count();
        Page page = new Page(
                "Chain diagnostics",
                usable == diagnoses.size() ? Part.Tone.UNSURE : Part.Tone.BAD,
                "τ_int is known for " + usable + " of " + diagnoses.size() + " variables.",
                List.of(new Part.Bullets(draws.understood()), table(), new Part.Bullets(notes())),
                List.of(new Page.Section("Traces and autocorrelations", List.of(publisher.picture(figure, folder)))));
        WholeFiles.write(folder.resolve("index.html"), Templates.html(page));
        return page;
    }

    private Figure.Panel trace(Diagnosis diagnosis) {
        List<Figure.Trace> traces = new ArrayList<>();
        for (double[] chain :
                diagnosis.chains().stream().limit(MOST_CHAINS_DRAWN).toList()) {
            int stride = Math.max(1, chain.length / TRACE_POINTS);
            traces.add(new Figure.Trace(
                    "chain " + (traces.size() + 1),
                    Style.number(traces.size() + 1),
                    Figure.Form.LINE,
                    IntStream.iterate(0, i -> i < chain.length, i -> i + stride)
                            .mapToObj(i -> new OnCurve(i * spacing, chain[i], 0))
                            .toList()));
        }
        return new Figure.Panel(Figure.Axis.linear("time"), Figure.Axis.linear(diagnosis.variable()), traces);
    }

    private static Figure.Panel autocorrelation(Diagnosis diagnosis) {
        List<OnCurve> points = diagnosis.autocorrelation().curve().stream()
                .map(point -> OnCurve.of(point.lag(), point.value()))
                .toList();
        return new Figure.Panel(
                Figure.Axis.linear("lag"),
                Figure.Axis.linear("ρ of " + diagnosis.variable()),
                List.of(new Figure.Trace("all chains", Style.BLACK_CROSS, Figure.Form.MEASURED, points)));
    }
}
