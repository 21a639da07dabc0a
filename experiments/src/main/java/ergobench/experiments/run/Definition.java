package ergobench.experiments.run;

import ergobench.core.model.Model;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Json;
import java.util.List;

/** Text that changes whenever the results of a part or a target could, apart from a change to the program's code. Keys are digests of it. */
public final class Definition {
    /** Rises with any change to how truths are found and methods are tested and tuned. The shipped results must then be recorded anew. */
    public static final int PROTOCOL = 5;

    private Definition() {}

    public static <T> String of(Class<T> role, PartSpec part, Catalog catalog) {
        return Manifest.NUMERICS + Manifest.definition(part) + catalog.plugInsOf(role, part);
    }

    public static String of(NamedTarget target, Catalog catalog) {
        return of(Model.class, target.target().potential(), catalog)
                + Json.oneLine(
                        List.of(target.target().temperature(), target.start().x()));
    }
}
