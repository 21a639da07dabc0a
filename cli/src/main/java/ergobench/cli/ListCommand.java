package ergobench.cli;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Observable;
import ergobench.core.api.Sampler;
import ergobench.core.model.Model;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.RuleProvider;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.load.StudySchema;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartType;
import ergobench.experiments.quantity.QuantityCatalog;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.reports.page.Part;
import ergobench.reports.page.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        description = "Show the built-in studies, and the names and parameters that a study can use.",
        footer = {"  ergobench list", "  ergobench list --study double-well > my-study.yaml"})
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Print this built-in study's file, to start your own from.")
    private @Nullable String study;

    @Option(names = "--schema", description = "Print the JSON Schema of a study, with the parameters of any plug-ins.")
    private boolean schema;

    @Mixin
    private PlugInOption plugIns = new PlugInOption();

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String wanted = study;
        if (wanted != null) {
            terminal.out()
                    .print(BuiltInStudies.text(Names.find(wanted, BuiltInStudies.ALL)
                            .orElseThrow(() -> new InputException("there is no built-in study " + Names.quote(wanted)
                                    + ". " + Names.advice(wanted, BuiltInStudies.ALL)))));
            return Main.HOLDS;
        }
        Catalog catalog = plugIns.catalog(terminal);
        terminal.print(
                terminal.out(), schema ? StudySchema.of(catalog) : PlainText.of(List.of(studies(), parts(catalog))));
        return Main.HOLDS;
    }

    private static Part.Table studies() {
        StudyLoader loader = new StudyLoader(Catalog.builtIn(), false);
        return Part.Table.of(
                "Study|Title",
                BuiltInStudies.ALL.stream()
                        .map(name -> Part.Row.of(name, loader.builtIn(name).title()))
                        .toList());
    }

    private static Part.Table parts(Catalog catalog) {
        List<Part.Row> rows = new ArrayList<>();
        addRows(rows, "potential", catalog.types(Model.class));
        addRows(rows, "dynamics", catalog.types(Sampler.class));
        addRows(rows, "integrator", catalog.types(Integrator.class));
        addRows(rows, "integrator, for hmc", catalog.types(HamiltonianIntegrator.class));
        ObservableSpec.BuiltIn.NAMES.forEach(name -> rows.add(Part.Row.of("observables", name, "")));
        addRows(rows, "observables", catalog.types(Observable.class));
        addRows(rows, "quantity", QuantityCatalog.ALL);
        addRows(rows, "rule", RuleProvider.installed());
        return Part.Table.of("Key|Value|Parameters, with their defaults", rows);
    }

    private static void addRows(List<Part.Row> rows, String key, List<? extends PartType<?>> types) {
        for (PartType<?> type : types) {
            rows.add(Part.Row.of(
                    key,
                    type.name(),
                    type.parameters().stream().map(Declaration::describe).collect(Collectors.joining(", "))));
        }
    }
}
