package ergobench.reports.chains;

import ergobench.core.api.TauInt;
import ergobench.experiments.chains.Diagnosis;
import ergobench.experiments.chains.Draws;
import ergobench.experiments.quantity.Measurement;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.WholeFiles;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.Publisher;
import ergobench.reports.page.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Diagnoses as a table, as CSV, and as figures. */
public record ChainReport(Draws draws, List<Diagnosis> diagnoses, double spacing) {
    private static final int MOST_NAMED = 5;
    private static final int MOST_DRAWN = 8;
    private static final int MOST_CHAINS_DRAWN = Style.values().length - 1;
    private static final int TRACE_POINTS = 1000;

    public String csv() {
        return Csv.write(
                "variable,tau_int,standard_error,status,ess,ess_mean,rhat",
                diagnoses.stream()
                        .map(each -> List.of(
                                Csv.text(each.variable()),
                                Numbers.exact(each.tauInt().estimate().value()),
                                Numbers.exact(each.tauInt().estimate().standardError()),
                                each.status(),
                                Numbers.exact(each.ess()),
                                Numbers.exact(each.essMean()),
                                Numbers.exact(each.rhat()))));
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
                                        : Measurement.Unusable.of(each.tauInt()).reason(),
                                Numbers.brief(each.ess(), 3),
                                Numbers.brief(each.essMean(), 4),
                                Numbers.brief(each.rhat(), 4)))
                        .toList());
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of("τ_int = Δ (½ + Σρ) with Δ = " + Numbers.exact(spacing)
                + ", so independent draws give Δ/2. ESS = draws × Δ / (2 τ_int)."));
        notes.addAll(strayEnds());
        diagnoses.stream()
                .flatMapToInt(each -> each.walkersInTurns().stream())
                .min()
                .ifPresent(walkers -> notes.add("A draw resembles the one " + walkers
                        + " rows before it far more than its neighbours, as in emcee's flat chains. If the rows of "
                        + walkers + " walkers take turns, give --walkers " + walkers + "."));
        List<Diagnosis> apart =
                diagnoses.stream().filter(Diagnosis::hasChainsThatDisagree).toList();
        if (!apart.isEmpty()) {
            notes.add("The chains disagree about " + names(apart)
                    + ". A longer run helps only if they can reach the same region. --out draws their traces.");
        }
        List<Diagnosis> spiked =
                diagnoses.stream().filter(Diagnosis::restsOnOneDraw).toList();
        if (!spiked.isEmpty()) {
            notes.add(
                    "Warning: one draw carries most of the variance of " + names(spiked)
                            + ", as under a heavy tail or after a garbled row. The sample sizes then say little about the other draws.");
        }
        diagnoses.stream()
                .filter(Diagnosis::rings)
                .forEach(each -> notes.add(Names.quote(each.variable())
                        + " rings: its autocorrelation swings below zero. ess_mean does not sum those lobes, so our ESS is "
                        + Numbers.brief(each.ess() / each.essMean(), 2) + " times as large."));
        if (diagnoses.get(0).chains().stream()
                        .map(chain -> chain.length)
                        .distinct()
                        .count()
                > 1) {
            notes.add("The chains differ in length, so for ess_mean and rhat they are cut to the shortest.");
        }
        return notes;
    }

    /** The numbers include what the user has dropped already, so that they can be typed as they stand. */
    private List<String> strayEnds() {
        List<String> notes = new ArrayList<>();
        note(
                        ends -> ends.settles() && ends.start() > 0,
                        Diagnosis.StrayEnds::start,
                        (names, most) -> "The start of " + names
                                + " does not belong to the rest. If that is a burn-in, drop it with --burn-in "
                                + (draws.droppedAtTheStart() + most) + ".")
                .ifPresent(notes::add);
        note(
                        ends -> ends.settles() && ends.end() > 0,
                        Diagnosis.StrayEnds::end,
                        (names, most) -> "The end of " + names
                                + " does not belong to the rest. If the file was cut or the run broke down, drop it with --drop-last "
                                + (draws.droppedAtTheEnd() + most)
                                + ". Otherwise the chain has found a new region, and must run longer.")
                .ifPresent(notes::add);
        note(
                        ends -> !ends.settles(),
                        Diagnosis.StrayEnds::start,
                        (names, most) -> "The draws of " + names
                                + " change far into the run, as after a long burn-in, a spike or a jump to another region. Look at the trace with --out, or run longer.")
                .ifPresent(notes::add);
        return notes;
    }

    private Optional<String> note(
            Predicate<Diagnosis.StrayEnds> applies,
            ToIntFunction<Diagnosis.StrayEnds> count,
            BiFunction<String, Integer, String> words) {
        List<Diagnosis> concerned = diagnoses.stream()
                .filter(each -> each.strayEnds().filter(applies).isPresent())
                .toList();

        return concerned.stream()
                .map(each -> count.applyAsInt(each.strayEnds().orElseThrow()))
                .max(Comparator.naturalOrder())
                .map(most -> words.apply(names(concerned), most));
    }

    private static String names(List<Diagnosis> concerned) {
        return concerned.stream()
                        .limit(MOST_NAMED)
                        .map(each -> Names.quote(each.variable()))
                        .collect(Collectors.joining(", "))
                + (concerned.size() > MOST_NAMED ? " and " + (concerned.size() - MOST_NAMED) + " more" : "");
    }

    public Page write(Path folder) {
        Publisher publisher = new Publisher();
        Figure figure = new Figure(
                "chains",
                "Each variable's trace, thinned for drawing, and its autocorrelation."
                        + (diagnoses.size() > MOST_DRAWN
                                ? " The first " + MOST_DRAWN + " variables are drawn; choose others with --variable."
                                : "")
                        + (diagnoses.stream().anyMatch(each -> each.chains().size() > MOST_CHAINS_DRAWN)
                                ? " The first " + MOST_CHAINS_DRAWN + " chains are drawn."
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
                usable == diagnoses.size(),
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
                            .mapToObj(i -> new Point(i * spacing, chain[i], 0))
                            .toList()));
        }
        return new Figure.Panel(Figure.Axis.linear("time"), Figure.Axis.linear(diagnosis.variable()), traces);
    }

    private static Figure.Panel autocorrelation(Diagnosis diagnosis) {
        List<Point> points = diagnosis.autocorrelation().curve().stream()
                .map(point -> new Point(
                        point.lag(), point.value().value(), point.value().standardError()))
                .toList();
        return new Figure.Panel(
                Figure.Axis.linear("lag"),
                Figure.Axis.linear("ρ of " + diagnosis.variable()),
                List.of(new Figure.Trace("all chains", Style.BLACK_CROSS, Figure.Form.MEASURED, points)));
    }
}
