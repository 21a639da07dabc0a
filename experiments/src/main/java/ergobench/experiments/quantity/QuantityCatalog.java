package ergobench.experiments.quantity;

import ergobench.experiments.part.PartMaker;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;

/** The catalog of quantities.  */
public final class QuantityCatalog {
    public static final List<PartType<Quantity>> ALL = List.of(
            PartType.of(Quantity.class, "tau-int", TauIntQuantity.class),
            PartType.of(Quantity.class, "average", AverageQuantity.class),
            PartType.of(Quantity.class, "relaxation", RelaxationQuantity.class),
            PartType.of(Quantity.class, "convergence-time", ConvergenceTimeQuantity.class),
            PartType.of(Quantity.class, "autocorrelation", AutocorrelationQuantity.class),
            PartType.of(Quantity.class, "histogram", HistogramQuantity.class),
            PartType.of(Quantity.class, "gradients-to-low-error", LowErrorQuantity.class),
            PartType.of(Quantity.class, "effective-samples", EffectiveSamplesQuantity.class));

    private QuantityCatalog() {}

    public static Quantity make(PartSpec spec) {
        return PartType.find(ALL, spec.name())
                .orElseThrow(() -> new InputException(
                        "this ergobench has no quantity " + Names.quote(spec.name()) + ". Upgrade ergobench"))
                .make(spec, PartMaker.NONE);
    }
}
