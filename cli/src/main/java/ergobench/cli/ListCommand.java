package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.reports.page.Part;
import ergobench.reports.page.PlainText;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        description = "Show the built-in studies, and the names that a study can use.",
        footer = {"  ergobench list", "  ergobench list --study double-well > my-study.yaml"})
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Print this built-in study's file, to start your own from.")
    private @Nullable String study;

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
        Catalog catalog = plugIns.catalog();
        StudyLoader loader = new StudyLoader(catalog, false);
        terminal.print(
                terminal.out(),
                PlainText.of(List.of(
                        Part.Table.of(
                                "Study|Title",
                                BuiltInStudies.ALL.stream()
                                        .map(name -> Part.Row.of(
                                                name, loader.builtIn(name).title()))
                                        .toList()),
                        Part.Table.of(
                                "Key|Values",
                                List.of(
                                        row("potential", catalog.potentials()),
                                        row("dynamics", catalog.dynamics()),
                                        row("integrator", catalog.integrators().keySet()),
                                        row(
                                                "integrator, for hmc",
                                                catalog.hamiltonianIntegrators().keySet()),
                                        row("observables", ObservableSpec.BUILT_IN),
                                        row(
                                                "quantity",
                                                Names.of(Check.Quantity.values())
                                                        .keySet()))))));
        return Main.HOLDS;
    }

    private static Part.Row row(String key, Collection<String> values) {
        return Part.Row.of(key, String.join(", ", values));
    }
}
