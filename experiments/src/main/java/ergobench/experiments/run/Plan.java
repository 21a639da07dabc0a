package ergobench.experiments.run;

import ergobench.core.kernel.Kernels;
import ergobench.core.statistics.Correlations;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The work of one study, and what it will take. */
public record Plan(Study study, List<Job> jobs) {
    private static final int MOST_BLOCKS = 200_000;

    public static Plan of(Study study, Catalog catalog) {
        Plan plan = new Plan(study, Job.of(study, catalog));
        if (plan.blocks() > MOST_BLOCKS) {
            throw new InputException(study.name() + ": " + Numbers.count(plan.blocks()) + " blocks pass the limit of "
                    + Numbers.count(MOST_BLOCKS) + ". Use fewer replicas, or split the study");
        }
        return plan;
    }

    public long blocks() {
        return jobs.stream().mapToLong(job -> job.blocks().size()).sum();
    }

    public double coordinateSteps() {
        return jobs.stream()
                .mapToDouble(job ->
                        (double) job.steps() * job.dimension() * job.method().replicas())
                .reduce(0, Double::sum);
    }

    /** A rough guess at the time on one core. */
    public double seconds(Shard shard) {
        List<Double> ofEachBlock = jobs.stream()
                .flatMap(job -> job.blocks().stream().map(block -> job.seconds(block, job.steps())))
                .toList();
        return shard.of(ofEachBlock).stream().reduce(0.0, Double::sum);
    }

    /** Refuses a study that cannot fit in the heap with this many blocks at work. Of those that are computed elsewhere, only the results count. */
    public void requireMemory(int threads, boolean computedHere) {
        double working = computedHere ? largest(Plan::workingBytes) * (double) Math.min(threads, blocks()) : 0;
        double waitingBlocks = (double) Math.min((long) Runner.WAITING_PER_THREAD * threads, blocks());
        double waiting = waitingBlocks
                        * largest(job -> resultBytes(job, job.blocks().get(0).replicas()))
                + Runner.WAITING_PER_THREAD * largest(Plan::drawBytes);
        double merged = jobs.stream()
                .mapToDouble(
                        job -> 600 * points(job) + resultBytes(job, job.method().replicas()))
                .reduce(0, Double::sum);
        double needed = (64e6 + working + waiting + merged) / (1 << 20);
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (needed > (double) heap) {
            throw new InputException(study.name() + ": needs about " + Math.round(needed) + " MB, and Java may use "
                    + heap + " MB. Set JAVA_OPTS=-Xmx" + Math.round(1.2 * needed)
                    + "m, or use fewer threads, sites, windows or observables");
        }
    }

    private double largest(ToDoubleFunction<Job> bytes) {
        return jobs.stream().mapToDouble(bytes).max().orElse(0);
    }

    private static double workingBytes(Job job) {
        int lanes = Kernels.lanesFor(job.blocks().get(0).replicas());
        int observables = job.method().observables(job.phase()).size();
        double correlators = job.phase() == Phase.EQUILIBRIUM ? 1300.0 * levels(job) * lanes * observables : 0;

        Method method = job.method();
        int copies = method.copies();
        // NUTS keeps three vectors for each level of its tree, and up to 64 for the draws that a lane has made ahead.
        OptionalDouble depth = method.sampler().findNumber("max-depth");
        double vectors = 16 + (depth.isPresent() ? 3 * depth.getAsDouble() + 64 : 0);
        return 8.0 * (vectors * copies + 2 * observables) * job.dimension() * lanes + correlators + 3 * drawBytes(job);
    }

    private static double resultBytes(Job job, int replicas) {
        double lagSums = 800.0 * levels(job) * Math.min(Correlations.GROUPS, replicas);
        double errorCurves = job.phase() == Phase.ACCURACY ? 30_000.0 * replicas : 0;
        return 50 * points(job)
                + errorCurves
                + lagSums * job.method().observables(job.phase()).size();
    }

    /** Those of the first block, which has the most. Storing the block copies them three times. */
    private static double drawBytes(Job job) {
        Equilibrium run = job.method().equilibrium();
        return run == null
                ? 0
                : 8.0
                        * Math.min(run.draws(), job.blocks().get(0).replicas())
                        * (double) run.samples()
                        * run.observables().size();
    }

    private static double points(Job job) {
        Relaxation relaxation = job.method().relaxation();
        return relaxation == null
                ? 0
                : (double) relaxation.windows() * relaxation.observables().size();
    }

    private static int levels(Job job) {
        Equilibrium run = job.method().equilibrium();
        return run == null ? 0 : 1 + Math.getExponent(run.duration() / run.sampleEvery());
    }
}
