package ergobench.experiments.chains.binary;

import ergobench.experiments.chains.reader.Axis;
import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads emcee's HDF backend: a group whose "chain" is laid out [step][walker][variable], and has room for more steps than the "iteration" that it has reached. */
public final class EmceeReader extends HdfReader {
    private static final String USUAL_GROUP = "mcmc";

    @Override
    boolean recognises(HdfFile file) {
        return !runsIn(file).isEmpty();
    }

    private static List<Group> runsIn(HdfFile file) {
        return childrenOf(file, Group.class).values().stream()
                .filter(group -> group.getAttribute("iteration") != null
                        && childrenOf(group, Dataset.class).containsKey("chain"))
                .toList();
    }

    @Override
    ChainFile read(HdfFile file, ReadOptions options, ArrayChains chains) throws IOException {
        List<Group> runs = runsIn(file);
        String names = Names.firstFew(
                runs.stream().map(run -> Names.quote(run.getName())).toList(), 5);
        Group run = runs.stream()
                .filter(each -> runs.size() == 1 || each.getName().equals(USUAL_GROUP))
                .findFirst()
                .orElseThrow(() -> chains.refusal(
                        "it holds several runs of emcee: " + names + ". Save the get_chain() of one with numpy.save"));
        long taken = ((Number) run.getAttribute("iteration").getData()).longValue();
        HdfArray steps = HdfArray.of((Dataset) run.getChild("chain"))
                .filter(array -> array.shape().size() == 3
                        && taken >= 0
                        && taken <= array.shape().get(0))
                .orElseThrow(() -> new IOException("its chain is not as emcee writes it"));
        chains.say(
                "This is a run of emcee, and each walker is taken as a chain. It marks no burn-in. Its log_prob and any blobs are left out.");
        if (runs.size() > 1) {
            chains.say("Of the runs " + names + ", only " + Names.quote(run.getName()) + " is read.");
        }
        if (taken < steps.shape().get(0)) {
            chains.say("The file has room for " + Numbers.count(steps.shape().get(0))
                    + " steps, and only those that were taken are read.");
        }
        return chains.read(
                List.of(new NamedArray(
                        Optional.empty(), steps.first(taken), List.of(Axis.DRAW, Axis.CHAIN, Axis.VARIABLE))),
                Optional.empty());
    }
}
