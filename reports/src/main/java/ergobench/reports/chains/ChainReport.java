package ergobench.reports.chains;

import ergobench.core.api.TauInt;
import ergobench.experiments.chains.Diagnosis;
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
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Diagnoses as a table, as CSV, and as figures. */
public record ChainReport(List<Diagnosis> diagnoses, double spacing) {
    private static final int MOST_DRAWN = 8;
    private static final int TRACE_POINTS = 1000;

    public String csv() {
        return Csv.write(
                "variable,tau_int,standard_error,status,ess,ess_mean,rhat",
                diagnoses.stream()
                        .map(each -> List.of(
                                Csv.text(each.variable()),
                                Numbers.exact(each.tauInt().estimate().value()),
                                Numbers.exact(each.tauInt().estimate().standardError()),
                                Names.of(each.tauInt().status()),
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
                                Measurement.Unusable.of(each.tauInt()).reason(),
                                Numbers.brief(each.ess(), 3),
                                Numbers.brief(each.essMean(), 4),
                                Numbers.brief(each.rhat(), 4)))
                        .toList());
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of("τ_int = Δ (½ + Σρ) with Δ = " + Numbers.exact(spacing)
                + ", so independent draws give Δ/2. ESS = draws × Δ / (2 τ_int)."));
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
            notes.add("ess_mean and rhat are defined only for chains of equal length.");
        }
        return notes;
    }

    public Page write(Path folder) {
        Publisher publisher = new Publisher();
        Figure figure = new Figure(
                "chains",
                "Each variable's trace, thinned for drawing, and its autocorrelation."
                        + (diagnoses.size() > MOST_DRAWN
                                ? " The first " + MOST_DRAWN + " variables are drawn; choose others with --variable."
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
                List.of(table(), new Part.Bullets(notes())),
                List.of(new Page.Section("Traces and autocorrelations", List.of(publisher.picture(figure, folder)))));
        WholeFiles.write(folder.resolve("index.html"), Templates.html(page));
        return page;
    }

    private Figure.Panel trace(Diagnosis diagnosis) {
        List<Figure.Trace> traces = new ArrayList<>();
        for (double[] chain :
                diagnosis.chains().stream().limit(Style.values().length - 1).toList()) {
            int stride = Math.max(1, chain.length / TRACE_POINTS);
            traces.add(new Figure.Trace(
                    "chain " + (traces.size() + 1),
                    Style.number(traces.size() + 1),
                    Figure.Form.LINE,
                    IntStream.iterate(0, i -> i < chain.length, i -> i + stride)
                            .mapToObj(i -> new Point(i * spacing, chain[i], 0))
                            .toList()));
        }
        return new Figure.Panel("", Figure.Axis.linear("time"), Figure.Axis.linear(diagnosis.variable()), traces);
    }

    private static Figure.Panel autocorrelation(Diagnosis diagnosis) {
        List<Point> points = diagnosis.autocorrelation().curve().stream()
                .map(point -> new Point(
                        point.lag(), point.value().value(), point.value().standardError()))
                .toList();
        return new Figure.Panel(
                "",
                Figure.Axis.linear("lag"),
                Figure.Axis.linear("ρ of " + diagnosis.variable()),
                List.of(new Figure.Trace("all chains", Style.BLACK_CROSS, Figure.Form.MEASURED, points)));
    }
}
