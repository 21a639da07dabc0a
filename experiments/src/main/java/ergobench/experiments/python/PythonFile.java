package ergobench.experiments.python;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import ergobench.core.api.Integrator;
import ergobench.core.api.Sampler;
import ergobench.core.formula.Formula;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartType;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A .py file of the command line, and the part that it defines. */
public final class PythonFile {
    private final Path file;
    private final Children children;
    private final Description description;

    public PythonFile(Path file, Interpreter interpreter) {
        this.file = file;
        // A file that cannot be read is told of as any other is, and not by Python.
        Digests.of(file);
        try {
            children = new Children(interpreter, file);
        } catch (PythonException e) {
            throw new InputException(file + ": cannot be loaded: " + e.getMessage(), e);
        }
        description = children.description();
    }

    public Path path() {
        return file;
    }

    /** The file itself, the user's modules that it imports, and the data that it reads as it is loaded. All are absolute. */
    public List<Path> sources() {
        return List.copyOf(children.digests().keySet());
    }

    /** Whether the other is a part that imports this one. */
    public boolean helps(PythonFile other) {
        return other.description.function() != null
                && other.sources().contains(file.toAbsolutePath().normalize());
    }

    /** Empty for a module that only helps another. */
    public Optional<PartType<?>> part() {
        return Optional.ofNullable(description.function()).map(function -> switch (function) {
            case "sample" -> part(Sampler.class, arguments -> new PythonSampler(children, arguments));
            case "bind" -> part(Integrator.class, arguments -> new PythonIntegrator(children, arguments));
            default -> target();
        });
    }

    private PartType<Model> target() {
        List<String> names = description.coordinates();
        Coordinates coordinates = names == null
                ? new Coordinates.Numbered(requireNonNull(description.dimension()))
                : new Coordinates.Named(fitForFormulas(names));
        return part(Model.class, arguments -> new PythonTarget(children, coordinates, arguments.toString()));
    }

    /** Observables are formulas in them. */
    private List<String> fitForFormulas(List<String> names) {
        for (String name : names) {
            if (!Formula.isName(name) || Formula.isReserved(name) || Collections.frequency(names, name) > 1) {
                throw new InputException(file + ": a coordinate cannot be named " + Names.quote(name)
                        + ". Each needs a name of its own, made of letters, digits and underscores, "
                        + "and not that of a function or constant such as exp or pi");
            }
        }
        return names;
    }

    private <T> PartType<T> part(Class<T> role, Function<JsonNode, T> withArguments) {
        return new PartType<>(
                role,
                name(),
                parameters(),
                (spec, parts) -> withArguments.apply(description.argumentsOf(spec)),
                Optional.of(digest()),
                Optional.of(children.versions()));
    }

    /** That of random_walk.py is random-walk. */
    private String name() {
        String stem = file.getFileName().toString().replaceFirst("(?i)\\.py$", "");
        String name =
                Names.dashed(stem).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-").replaceAll("^-|-$", "");
        if (name.isEmpty()) {
            throw new InputException(file + ": a part is named after its file, so that name needs a letter or a digit");
        }
        return name;
    }

    private List<Declaration> parameters() {
        List<String> keys = description.parameters().stream()
                .map(keyword -> Names.canonical(keyword.key()))
                .toList();
        for (Description.Keyword keyword : description.parameters()) {
            if (Collections.frequency(keys, Names.canonical(keyword.key())) > 1) {
                throw new InputException(file + ": a study cannot tell the parameter " + Names.quote(keyword.name())
                        + " from another that differs only in case or underscores. Rename one");
            }
        }
        return description.parameters().stream()
                .map(Description.Keyword::declaration)
                .toList();
    }

    /** It is the same wherever the files lie, so that shards and Spark's executors agree on it. */
    private String digest() {
        String files = children.digests().entrySet().stream()
                .map(source -> source.getKey().getFileName() + source.getValue())
                .sorted()
                .collect(Collectors.joining());
        return Digests.of(children.versions() + Interpreter.textOfTheAdapter() + files);
    }
}
