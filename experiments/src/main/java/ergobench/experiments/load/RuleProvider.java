package ergobench.experiments.load;

import ergobench.experiments.part.PartType;
import java.util.List;
import java.util.ServiceLoader;

/** Gives the loader the rules for claims, which are in the module that judges them. */
public interface RuleProvider {
    List<PartType<Prerequisites>> rules();

    /** Those of every provider on the class path. */
    public static List<PartType<Prerequisites>> installed() {
        return ServiceLoader.load(RuleProvider.class, RuleProvider.class.getClassLoader()).stream()
                .flatMap(provider -> provider.get().rules().stream())
                .toList();
    }
}
