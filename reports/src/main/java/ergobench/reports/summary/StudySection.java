package ergobench.reports.summary;

import ergobench.experiments.results.DrawFiles;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.figure.Figure;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.Publisher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The part of the page about one study: figures, tables, choices, and how it was run. */
final class StudySection {

    private StudySection() {}

    static Page.Section of(Assessment assessment, List<Figure> special, Publisher publisher, Path folder) {
        Study study = assessment.study();
        List<Part> parts = new ArrayList<>();
        if (!study.description().isEmpty()) {
            parts.add(new Part.Paragraph(study.description()));
        }
        List<Figure> figures = Stream.concat(special.stream(), new StudyFigures(assessment).all().stream())
                .toList();
        figures.forEach(figure -> parts.add(publisher.picture(figure, folder)));
        List<String> drawn = new ArrayList<>(figures.stream().map(Figure::name).toList());
        new TuningParts(assessment.results()).picture().ifPresent(table -> {
            parts.add(publisher.picture(table, folder));
            drawn.add(table.name());
        });
        StudyFigures.NAMES.stream()
                .filter(name -> !drawn.contains(name))
                .forEach(name -> Publisher.removeFigure(name, folder));
        StudyTables tables = new StudyTables(assessment);
        addTable(parts, "Checks", tables.checks(), !assessment.holds());
        addTable(parts, "Equilibrium", tables.equilibrium(), false);
        addTable(parts, "Accuracy", new AccuracyParts(assessment.results()).table(), false);
        addTable(parts, "Tuned methods", new TuningParts(assessment.results()).table(), true);
        addTable(parts, "What the samplers report", tables.statistics(), false);
        addTable(parts, "Runs", tables.runs(), !assessment.holds());
        if (!study.choices().isEmpty()) {
            parts.add(new Part.Subheading("Choices made where the source is silent"));
            parts.add(new Part.Bullets(study.choices()));
        }
        Manifest manifest = assessment.results().manifest();
        parts.add(new Part.Subheading("Environment and command"));
        parts.add(new Part.Bullets(List.of(
                "Seed " + study.seed() + ", numerics " + manifest.numerics() + ", fingerprint "
                        + manifest.fingerprint().substring(0, 16) + ". "
                        + assessment.fingerprint().note(),
                work(manifest.cost()),
                manifest.environment().describe() + ".")));
        List<String> inputs = inputsAndDraws(assessment.results());
        if (!inputs.isEmpty()) {
            parts.add(new Part.Bullets(inputs));
        }
        parts.add(new Part.Command(manifest.command()));
        return new Page.Section(title(study), parts);
    }

    static String title(Study study) {
        return study.title() + (study.quick() ? " (quick)" : "");
    }

    /** The plug-ins, tables and files that the results depend on, and the files of samples. */
    private static List<String> inputsAndDraws(Results results) {
        List<String> lines = new ArrayList<>();
        results.manifest()
                .plugIns()
                .forEach((name, digest) -> lines.add("Plug-in " + name + ", with the digest "
                        + digest.substring(0, Math.min(16, digest.length())) + "."));
        results.study()
                .data()
                .forEach(data -> lines.add("Data " + data.file() + ", " + Numbers.count(data.rows())
                        + " rows, with the digest " + data.digest().substring(0, 16) + "."));
        results.study()
                .files()
                .forEach(file -> lines.add("File " + file.name() + ", with the digest "
                        + file.digest().substring(0, 16) + "."));
        DrawFiles.namesIn(results.study())
                .forEach((method, file) -> lines.add(
                        results.measurements().run(method, Phase.EQUILIBRIUM).diverged() > 0
                                ? "No draws were written for " + method + ", which diverged."
                                : "Draws of " + method + ": " + file));
        return lines;
    }

    private static String work(Manifest.Work work) {
        return Numbers.count(work.blocks()) + " blocks in " + Numbers.duration(work.seconds()) + " on " + work.threads()
                + " threads; "
                + (work.reused() == 0 ? "none" : Numbers.count(work.reused())) + " reused from an earlier run"
                + (work.damaged() == 0 ? "." : "; " + work.damaged() + " found damaged and computed again.");
    }

    private static void addTable(List<Part> parts, String heading, Part.Table table, boolean open) {
        if (!table.rows().isEmpty()) {
            parts.add(new Part.Subheading(heading));
            parts.add(open ? table : table.foldedIfLong("rows"));
        }
    }
}
