package ergobench.experiments.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.markov.Underdamped;
import ergobench.experiments.part.PartClass;
import ergobench.experiments.part.PartMaker;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.python.Interpreter;
import ergobench.experiments.python.PythonException;
import ergobench.experiments.python.PythonFile;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Loads what the command line names: Java and Python files, jars with ServiceLoader entries, and splittings such as BAOAB. */
public final class PlugIns {
    private static final List<Class<?>> ROLES =
            List.of(Integrator.class, HamiltonianIntegrator.class, Sampler.class, Potential.class, Observable.class);

    private PlugIns() {}

    public static Catalog load(List<String> plugIns) {
        List<String> others =
                plugIns.stream().filter(plugIn -> !isPython(plugIn)).toList();
        return withPython(loadJava(others), pythonFiles(plugIns));
    }

    /** Python is started only if there are any. */
    private static List<PythonFile> pythonFiles(List<String> plugIns) {
        return plugIns.stream()
                .filter(PlugIns::isPython)
                .distinct()
                .map(file -> new PythonFile(Path.of(file), Interpreter.ofThisMachine()))
                .toList();
    }

    private static Catalog withPython(Catalog others, List<PythonFile> files) {
        Catalog catalog = others;
        for (PythonFile file : files) {
            Optional<PartType<?>> part = file.part();
            if (part.isPresent()) {
                if (isTaken(catalog, part.get().role(), part.get().name())) {
                    throw new InputException(file.path() + ": the name "
                            + Names.quote(part.get().name()) + " is taken. Rename the file");
                }
                catalog = catalog.with(part.get());
            } else if (files.stream().noneMatch(file::helps)) {
                throw new InputException(
                        file.path()
                                + ": defines no part. A sampler defines sample, an integrator bind, and a target energy_and_gradient");
            }
        }
        return catalog;
    }

    private static Catalog loadJava(List<String> plugIns) {
        Catalog catalog = Catalog.builtIn();
        List<Path> sources = new ArrayList<>();
        List<Path> jars = new ArrayList<>();
        for (String plugIn : new LinkedHashSet<>(plugIns)) {
            if (isFile(plugIn)) {
                (plugIn.toLowerCase(Locale.ROOT).endsWith(".jar") ? jars : sources).add(Path.of(plugIn));
            } else {
                catalog = catalog.with(splitting(plugIn));
            }
        }
        List<LoadedFile> files =
                new ArrayList<>(jars.stream().map(PlugIns::openJar).toList());
        // SourceCompiler is touched only when needed, since a Java without the compiler's module cannot load it.
        if (!sources.isEmpty()) {
            files.addAll(SourceCompiler.compile(sources, List.copyOf(files)));
        }
        // Beside a source file that has a part, any other file may be a mere helper of it.
        boolean helpersAllowed = files.stream()
                .anyMatch(
                        file -> sources.contains(file.file()) && !partsIn(file).isEmpty());
        List<Path> given =
                plugIns.stream().filter(PlugIns::isFile).map(Path::of).toList();
        files.sort(Comparator.comparingInt(file -> given.indexOf(file.file())));
        for (LoadedFile file : files) {
            if (partsIn(file).isEmpty() && !helpersAllowed) {
                throw new InputException(file.file()
                        + ": has no class that implements Integrator, HamiltonianIntegrator, Sampler, Potential or Observable from ergobench.core.api"
                        + (jars.contains(file.file()) ? ". A jar must list it under META-INF/services" : ""));
            }
            for (Class<?> type : partsIn(file)) {
                catalog = add(catalog, file, type);
            }
        }
        return catalog;
    }

    public static boolean isFile(String plugIn) {
        return plugIn.toLowerCase(Locale.ROOT).matches("(?s).*\\.(java|jar|py)");
    }

    public static boolean isPython(String plugIn) {
        return plugIn.toLowerCase(Locale.ROOT).endsWith(".py");
    }

    /** What a plug-in threw, and from which of its own lines. Only the traceback of one in Python takes further lines. */
    public static String describe(Throwable thrown) {
        Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
        if (cause instanceof PythonException || cause instanceof InputException) {
            return String.valueOf(cause.getMessage());
        }
        String place = Stream.of(cause.getStackTrace())
                .filter(frame ->
                        frame.getModuleName() == null && !frame.getClassName().matches("(ergobench|picocli)\\..*"))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return Names.printable(cause.getClass().getSimpleName()
                + place
                + (cause.getMessage() == null ? "" : ": " + cause.getMessage()));
    }

    private static PartType<Sampler> splitting(String typed) {
        String splitting = typed.toUpperCase(Locale.ROOT);
        if (!Underdamped.isSplitting(splitting)) {
            throw new InputException(Names.quote(typed)
                    + " is not a .java, .py or .jar file, or a splitting with each of the letters A, B and O");
        }
        return PartType.fixed(Sampler.class, splitting, new Underdamped(1, 1, splitting))
                .asPlugIn(Digests.of(splitting));
    }

    private static LoadedFile openJar(Path jar) {
        try {
            String digest = Digests.of(Files.readAllBytes(jar));
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, PlugIns.class.getClassLoader());
            List<Class<?>> classes = new ArrayList<>();
            for (Class<?> role : ROLES) {
                for (String name : listedUnder(role, jar)) {
                    classes.add(loader.loadClass(name));
                }
            }
            return new LoadedFile(jar, digest, classes.stream().distinct().toList());
        } catch (IOException e) {
            throw TextFiles.unreadable(jar, e);
        } catch (ClassNotFoundException | LinkageError e) {
            throw cannotBeLoaded(jar, e);
        }
    }

    /** ServiceLoader itself would refuse a record whose parameters are all required, since it has no constructor without arguments. */
    private static List<String> listedUnder(Class<?> role, Path jar) throws IOException {
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(jar.toFile())) {
            java.util.zip.ZipEntry entry = zip.getEntry("META-INF/services/" + role.getName());
            return entry == null
                    ? List.of()
                    : new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(name -> !name.isEmpty())
                            .toList();
        }
    }

    private static List<Class<?>> partsIn(LoadedFile file) {
        return file.classes().stream()
                .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                .filter(type -> ROLES.stream().anyMatch(role -> role.isAssignableFrom(type)))
                .toList();
    }

    private static Catalog add(Catalog catalog, LoadedFile file, Class<?> type) {
        String name = Names.dashed(type.getSimpleName());
        Class<?> role = ROLES.stream()
                .filter(each -> each.isAssignableFrom(type))
                .findFirst()
                .orElseThrow();
        Optional<String> obstacle = obstacle(catalog, role, name, type);
        if (obstacle.isPresent()) {
            String message = file.file() + ": " + obstacle.get();
            // An Observable beside other parts may be a helper that no study names. One that does is told the obstacle.
            if (role != Observable.class || partsIn(file).stream().allMatch(Observable.class::isAssignableFrom)) {
                throw new InputException(message);
            }
            BiFunction<PartSpec, PartMaker, Observable> refusal = (spec, parts) -> {
                throw new InputException(message);
            };
            return catalog.with(new PartType<>(Observable.class, name, List.of(), refusal).asPlugIn(file.digest()));
        }
        try {
            PartType<?> part = role == Potential.class
                    ? PartType.ofPotential(type.asSubclass(Potential.class))
                    : typeOf(role, type);
            return catalog.with(part.asPlugIn(withItsDefaultFiles(file.digest(), type)));
        } catch (RuntimeException | LinkageError e) {
            throw cannotBeLoaded(file.file(), e);
        }
    }

    /** A default is as much a part of the plug-in as its code. It need not name a file that exists. */
    private static String withItsDefaultFiles(String digestOfTheCode, Class<?> type) {
        String digest = digestOfTheCode;
        for (Path file : new PartClass<>(type).defaultFiles()) {
            digest = Files.isRegularFile(file) ? Digests.of(digest + Digests.of(file)) : digest;
        }
        return digest;
    }

    private static boolean isTaken(Catalog catalog, Class<?> role, String name) {
        boolean observable = role == Observable.class;
        List<String> taken = new ArrayList<>(observable ? ObservableSpec.BuiltIn.RESERVED : BuiltInParts.RESERVED);
        catalog.plugIns().stream()
                .filter(other -> (other.role() == Observable.class) == observable)
                .forEach(other -> taken.add(other.name()));
        return Names.find(name, taken).isPresent();
    }

    private static Optional<String> obstacle(Catalog catalog, Class<?> role, String name, Class<?> type) {
        if (isTaken(catalog, role, name)) {
            return Optional.of("the name " + Names.quote(name) + " is taken. Rename the class " + type.getSimpleName());
        }
        return PartClass.obstacle(type);
    }

    private static <T> PartType<T> typeOf(Class<T> role, Class<?> type) {
        return PartType.of(role, type.asSubclass(role));
    }

    static InputException cannotBeLoaded(Path file, Throwable cause) {
        return new InputException(file + ": cannot be loaded: " + describe(cause), cause);
    }
}
