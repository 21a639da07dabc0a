package ergobench.reports.exact;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.potential.Harmonic;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Scheme;
import org.jspecify.annotations.Nullable;

/** A method and one of its observables, as mathematics. */
record Model(
        Potential target,
        @Nullable Potential auxiliary,
        double temperature,
        double gamma,
        Observable observable,
        boolean observesY) {
    static Model of(Method method, ObservableSpec observable, Catalog catalog) {
        PotentialSpec spec = method.target().potential();
        Scheme scheme = method.scheme();
        Potential target = catalog.potential(spec);
        Potential auxiliary = switch (scheme.dynamics()) {
            case OHZEKI_ICHIKI -> target;
            case HYBRID, UNDERDAMPED -> new Harmonic(1, scheme.mass());
            case GENERALIZED -> catalog.potential(requireNonNull(scheme.auxiliary()));
            default -> null;
        };
        boolean observesY = !observable.formula().isEmpty()
                && !spec.variables().containsAll(new Formula(observable.formula()).variables());
        if (target.dimension() > 2 || (observesY && (auxiliary == null || target.dimension() > 1))) {
            throw new NoExactAnswer("the density has too many variables, or that of y is not known");
        }
        return new Model(
                target,
                auxiliary,
                method.target().temperature(),
                scheme.gamma(),
                catalog.observable(observable, spec),
                observesY);
    }

    Model requireOneVariable() {
        if (target.dimension() != 1) {
            throw new NoExactAnswer("the target has more than one variable");
        }
        return this;
    }
}
