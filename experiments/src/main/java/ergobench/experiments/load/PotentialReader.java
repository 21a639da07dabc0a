package ergobench.experiments.load;

import ergobench.core.formula.Formula;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.List;
import java.util.Optional;

/** Reads a potential, as the target or as H_y. After a problem its name is empty. */
final class PotentialReader {
    private static final PotentialSpec UNKNOWN = PotentialSpec.named("");

    private final Catalog catalog;

    PotentialReader(Catalog catalog) {
        this.catalog = catalog;
    }

    PotentialSpec target(Field target, Sweep sweep) {
        return read(target, target.get("potential"), Keys.TARGET, () ->
                (int) Range.whole(sweep.pick(target.get("side")), 2, Limits.SIDE));
    }

    /** Either a name, or {@code {potential, formula}}. A lattice has the side of the target's. */
    PotentialSpec auxiliary(Field field, PotentialSpec target) {
        Field name = field.isMapping() ? field.get("potential") : field;
        PotentialSpec spec =
                field.isMapping() && !name.isPresent() && field.get("formula").isPresent()
                        ? formulaOnly(field)
                        : read(
                                field,
                                name,
                                Keys.without(Keys.TARGET, "temperature"),
                                () -> field.get("side").isPresent()
                                        ? (int) Range.whole(field.get("side"), 2, Limits.SIDE)
                                        : Math.max(2, target.side()));
        if (!spec.name().isEmpty() && !target.name().isEmpty()) {
            int wanted = catalog.potential(target).dimension();
            int found = catalog.potential(spec, wanted).dimension();
            if (found != wanted) {
                field.complain("H_y has " + found + " coordinates, but the target has " + wanted
                        + ". A formula in one variable fits any target");
            }
        }
        return spec;
    }

    private static PotentialSpec formulaOnly(Field field) {
        field.allowOnly(List.of("formula"));
        return formula(field.get("formula"));
    }

    private PotentialSpec read(Field field, Field nameField, List<String> keys, java.util.function.IntSupplier side) {
        String name = nameField.choice("potential", catalog.potentials());
        boolean lattice = name.equals(PotentialSpec.LATTICE);
        boolean formula = name.equals(PotentialSpec.FORMULA);
        if (field.isMapping()) {
            field.allowOnly(
                    name.isEmpty() ? keys : Keys.without(keys, lattice ? "" : "side", formula ? "" : "formula"),
                    Keys.TARGET,
                    "this potential");
        }
        if (lattice) {
            return PotentialSpec.lattice(side.getAsInt());
        }
        return formula ? formula(field.get("formula")) : PotentialSpec.named(name);
    }

    private static PotentialSpec formula(Field field) {
        Optional<Formula> parsed = ObservableReader.parse(field, field.text());
        if (parsed.isPresent() && parsed.get().variables().contains("T")) {
            field.complain(
                    "every name in a formula is a coordinate, and T would be one. Write the temperature as a number");
        }
        return parsed.map(formula -> new PotentialSpec(PotentialSpec.FORMULA, 0, field.text()))
                .orElse(UNKNOWN);
    }
}
