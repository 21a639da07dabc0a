package ergobench.experiments.compare;

import com.fasterxml.jackson.databind.JsonNode;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.ProgramCode;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.run.BlockStore;
import ergobench.experiments.run.Pools;
import ergobench.experiments.run.Progress;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.text.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;

/**
 * Keeps the result of each piece of a comparison, by a digest of all that it depends on. Those of the baselines on the suite
 * ship with the program, since their bits are the same on every machine. Any other is kept in the output folder, in place
 * of the blocks that it was made from.
 */
final class FinishedWork {
    private static final String SHIPPED = "baselines/results.jsonl";

    /** One line of the shipped file, or one file in the folder. {@code what} is for a reader. */
    private record Line(String what, String definition, JsonNode result) {}

    record Found<T>(T result, boolean shipped) {}

    private final Path folder;
    private final Catalog catalog;
    private final boolean reuse;
    private final String code = ProgramCode.digest();
    private final Map<String, JsonNode> shipped = new HashMap<>();

    /** Without {@code reuse} everything is computed anew. */
    FinishedWork(Path out, Catalog catalog, boolean reuse) {
        this.folder = out.resolve(OutputFolder.BLOCKS);
        this.catalog = catalog;
        this.reuse = reuse;
        if (reuse) {
            TextFiles.resource(SHIPPED)
                    .orElseThrow()
                    .lines()
                    .map(FinishedWork::parse)
                    .forEach(line -> shipped.put(line.definition, line.result));
        }
    }

    /** Whether {@link #obtain} would have to compute. */
    boolean lacks(String definition) {
        return !shipped.containsKey(definition) && kept(definition).isEmpty();
    }

    /** {@code work} is given a store for its blocks, from which it goes on after an interruption. */
    <T> Found<T> obtain(String what, String definition, Class<T> type, Function<BlockStore, T> work) {
        JsonNode withTheProgram = shipped.get(definition);
        if (withTheProgram != null) {
            return new Found<>(Json.convert(withTheProgram, type), true);
        }
        Optional<JsonNode> earlier = kept(definition);
        if (earlier.isPresent()) {
            return new Found<>(Json.convert(earlier.get(), type), false);
        }
        Path blocks = folder.resolve(name(definition));
        T result = work.apply(new BlockStore(blocks, catalog, reuse, code));
        String line = Json.oneLine(new Line(what, definition, Json.tree(result)));
        WholeFiles.write(fileOf(definition), Digests.of(line) + "\n" + line + "\n");
        FileUtils.deleteQuietly(blocks.toFile());
        return new Found<>(result, false);
    }

    Truth truthOf(ComparedTarget target, Definitions definitions, int threads) {
        return obtain(
                        "the true values of " + target.name(),
                        definitions.ofTruth(target),
                        Truth.class,
                        store -> ExactTruth.of(target, catalog)
                                .orElseGet(() -> new LongRuns(target, catalog).run(threads)))
                .result();
    }

    /** {@code progress} is told of shares of 1. Pieces that are finished already have no share. */
    void runAll(List<Piece> pieces, int threads, Progress progress) {
        Set<Piece> open =
                pieces.stream().filter(piece -> lacks(piece.definition())).collect(Collectors.toSet());
        double total = open.stream().mapToDouble(Piece::weight).reduce(0, Double::sum);
        ExecutorService pool = Pools.of(threads);
        try {
            List<Future<?>> pending = new ArrayList<>();
            for (Piece piece : pieces) {
                pending.add(pool.submit(() -> {
                    piece.work().run();
                    progress.advance(open.contains(piece) ? piece.weight() / total : 0, true);
                }));
            }
            pending.forEach(Pools::await);
        } finally {
            pool.shutdownNow();
        }
    }

    /** A file starts with the digest of the rest, and one that is damaged counts as absent. */
    private Optional<JsonNode> kept(String definition) {
        if (!reuse || !Files.isRegularFile(fileOf(definition))) {
            return Optional.empty();
        }
        try {
            List<String> lines = Files.readAllLines(fileOf(definition));
            return lines.size() == 2 && lines.get(0).equals(Digests.of(lines.get(1)))
                    ? Optional.of(parse(lines.get(1)).result)
                    : Optional.empty();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private Path fileOf(String definition) {
        return folder.resolve(name(definition) + ".result");
    }

    private String name(String definition) {
        return Digests.of(code + definition).substring(0, 32);
    }

    private static Line parse(String line) {
        return Json.convert(Json.parse(line), Line.class);
    }
}
