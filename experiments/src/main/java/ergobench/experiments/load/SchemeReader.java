package ergobench.experiments.load;

import static java.util.Objects.requireNonNull;

import ergobench.core.sampler.Underdamped;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Scheme;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.Locale;
import java.util.Set;

/** Reads a method's dynamics and the parameters that belong to it. */
final class SchemeReader {
    private final Catalog catalog;
    private final Field method;
    private final Sweep sweep;

    SchemeReader(Catalog catalog, Field method, Sweep sweep) {
        this.catalog = catalog;
        this.method = method;
        this.sweep = sweep;
    }

    Scheme read(PotentialSpec target, double dt) {
        String name = method.isMapping() ? method.get("dynamics").choice("dynamics", catalog.dynamics()) : "";
        if (name.isEmpty()) {
            method.allowOnly(Keys.join(Keys.METHOD, Keys.PARAMETERS));
            return Scheme.of(Kind.HYBRID, "");
        }
        Kind kind = catalog.samplers().containsKey(name)
                ? Kind.PLUG_IN
                : requireNonNull(Names.of(Kind.values()).get(name));
        method.allowOnly(Keys.join(Keys.METHOD, kind.keys()), Keys.PARAMETERS, name);
        double waitingTime = required(kind, "waiting-time", Range.POSITIVE);
        if (kind == Kind.HMC) {
            PhaseReader.requireMultiple(sweep.pick(method.get("waiting-time")), waitingTime, "dt", dt);
        }
        return new Scheme(
                kind,
                kind == Kind.PLUG_IN ? name : integrator(kind),
                required(kind, "gamma", Range.ANY),
                optional(kind, "mass", 1),
                waitingTime,
                method.get("metropolis").flag(true),
                optional(kind, "friction", kind == Kind.UNDERDAMPED ? 1 : 0),
                kind == Kind.GENERALIZED
                        ? new PotentialReader(catalog).auxiliary(method.get("auxiliary"), target)
                        : null);
    }

    private double required(Kind kind, String key, Range range) {
        return kind.keys().contains(key) ? range.read(sweep.pick(method.get(key))) : 0;
    }

    private double optional(Kind kind, String key, double fallback) {
        return kind.keys().contains(key) ? Range.POSITIVE.read(sweep.pick(method.get(key)), fallback) : fallback;
    }

    private String integrator(Kind kind) {
        if (kind == Kind.UNDERDAMPED) {
            String splitting =
                    Names.canonical(method.get("splitting").text("BAOAB")).toUpperCase(Locale.ROOT);
            if (!Underdamped.isSplitting(splitting)) {
                method.get("splitting")
                        .complain(
                                "a splitting has up to 64 of the letters A, B and O, each at least once, such as BAOAB");
            }
            return splitting;
        }
        if (!kind.keys().contains("integrator")) {
            return "";
        }
        Set<String> known = kind == Kind.HMC
                ? catalog.hamiltonianIntegrators().keySet()
                : catalog.integrators().keySet();
        return method.get("integrator").isPresent()
                ? method.get("integrator").choice("integrator (one of your own needs --plugin)", known)
                : known.iterator().next();
    }
}
