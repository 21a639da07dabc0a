package ergobench.benchmarks;

import ergobench.core.api.Sampler;
import ergobench.core.potential.Harmonic;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.python.Interpreter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Times a Python sampler under the harness, and the same generator on a target in NumPy, in turns of a second. The
 * arguments are the peer's script, and the sampler's file.
 */
public final class PythonRace {
    private static final int CHAINS = 256;
    private static final double DT = 0.1;
    private static final int ROUNDS_TO_WARM_UP = 2;
    private static final int ROUNDS = 7;

    private PythonRace() {}

    public static void main(String[] arguments) throws IOException {
        Catalog catalog = PlugIns.load(List.of(arguments[1]));
        Sampler sampler = catalog.sampler(PartSpec.of(catalog.plugIns().get(0).name()));
        System.out.println(
                catalog.interpreter().orElseThrow() + ". Microseconds for a transition of " + CHAINS + " chains:");
        for (int variables : List.of(2, 100)) {
            Block block =
                    Block.split(CHAINS, variables, Block.Width.FOR_A_ROUND_TRIP).get(0);
            Simulation simulation = new Simulation(
                    sampler,
                    new Harmonic(variables, 1),
                    new Conditions(1, DT, Start.at(0, 0)),
                    block.replicas(),
                    block.noise(1, "race"));
            Process peer = new ProcessBuilder(
                            Interpreter.ofThisMachine().command(),
                            arguments[0],
                            arguments[1],
                            String.valueOf(CHAINS),
                            String.valueOf(variables),
                            String.valueOf(DT))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<Round> rounds = race(simulation, peer);
            Round median = rounds.get(ROUNDS / 2);
            System.out.printf(
                    Locale.ROOT,
                    "%3d variables: %.0f under the harness and %.0f alone, a ratio of %.2f (%.2f to %.2f over %d rounds)%n",
                    variables,
                    median.underTheHarness,
                    median.alone,
                    median.ratio(),
                    rounds.get(0).ratio(),
                    rounds.get(ROUNDS - 1).ratio(),
                    ROUNDS);
        }
    }

    private record Round(double underTheHarness, double alone) {
        double ratio() {
            return underTheHarness / alone;
        }
    }

    /** From the lowest ratio up. */
    private static List<Round> race(Simulation simulation, Process peer) throws IOException {
        List<Round> rounds = new ArrayList<>();
        try (Writer turns = peer.outputWriter();
                BufferedReader times = peer.inputReader()) {
            for (int round = 0; round < ROUNDS_TO_WARM_UP + ROUNDS; round++) {
                double ours = microseconds(simulation);
                turns.append("\n").flush();
                rounds.add(new Round(ours, Double.parseDouble(times.readLine())));
            }
        }
        return rounds.stream()
                .skip(ROUNDS_TO_WARM_UP)
                .sorted(Comparator.comparingDouble(Round::ratio))
                .toList();
    }

    private static double microseconds(Simulation simulation) {
        long before = simulation.steps();
        long started = System.nanoTime();
        while (System.nanoTime() - started < 1_000_000_000L) {
            simulation.advance(1);
        }
        return (double) (System.nanoTime() - started) / 1e3 / (double) (simulation.steps() - before);
    }
}
