package ergobench.experiments.catalog;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.sampler.Underdamped;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Loads what the command line names: a Java file, a jar with ServiceLoader entries, or a splitting such as BAOAB. */
public final class PlugIns {
    private static final List<Class<?>> ROLES =
            List.of(Integrator.class, HamiltonianIntegrator.class, Sampler.class, Potential.class);

    private PlugIns() {}

    public static Catalog load(List<String> plugIns) {
        Catalog catalog = Catalog.builtIn();
        for (String plugIn : new LinkedHashSet<>(plugIns)) {
            catalog = add(catalog, plugIn);
        }
        return catalog;
    }

    public static boolean isFile(String plugIn) {
        return plugIn.toLowerCase(Locale.ROOT).matches("(?s).*\\.(java|jar)");
    }

    public static Catalog add(Catalog catalog, String plugIn) {
        String splitting = plugIn.toUpperCase(Locale.ROOT);
        if (Underdamped.isSplitting(splitting)) {
            return catalog.withSampler(splitting, "", new Underdamped(splitting, 1, 1));
        }
        if (!isFile(plugIn)) {
            throw new InputException(Names.quote(plugIn)
                    + " is not a .java file, a .jar file, or a splitting with each of the letters A, B and O");
        }
        Path file = Path.of(plugIn);
        try {
            if (plugIn.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                return addAll(catalog, file, Digests.of(Files.readAllBytes(file)), providers(file));
            }
            String text = TextFiles.read(file, 1 << 20);
            return addAll(catalog, file, Digests.of(text), SourceCompiler.compile(file, text));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (ReflectiveOperationException | ServiceConfigurationError | LinkageError e) {
            throw new InputException(file + ": cannot be loaded: " + describe(e), e);
        }
    }

    /** What a plug-in threw, and from which of its own lines. */
    public static String describe(Throwable thrown) {
        Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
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

    private static List<Class<?>> providers(Path jar) throws IOException {
        ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, PlugIns.class.getClassLoader());
        return ROLES.stream()
                .flatMap(role -> ServiceLoader.load(role, loader).stream())
                .<Class<?>>map(ServiceLoader.Provider::type)
                .toList();
    }

    private static Catalog addAll(Catalog start, Path file, String digest, List<Class<?>> classes)
            throws ReflectiveOperationException {
        Catalog catalog = start;
        for (Class<?> type : classes) {
            if (!Modifier.isAbstract(type.getModifiers())
                    && ROLES.stream().anyMatch(role -> role.isAssignableFrom(type))) {
                catalog = addOne(catalog, file, digest, type);
            }
        }
        if (catalog.plugIns().size() == start.plugIns().size()) {
            throw new InputException(file
                    + ": has no class that implements Integrator, HamiltonianIntegrator, Sampler or Potential from ergobench.core.api"
                    + (classes.isEmpty() ? ". A jar must list it under META-INF/services" : ""));
        }
        return catalog;
    }

    private static Catalog addOne(Catalog catalog, Path file, String digest, Class<?> type)
            throws ReflectiveOperationException {
        String name =
                type.getSimpleName().replaceAll("(?<=[a-z\\d])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
        List<String> taken = Stream.of(
                        catalog.integrators().keySet(),
                        catalog.hamiltonianIntegrators().keySet(),
                        catalog.dynamics(),
                        catalog.potentials())
                .flatMap(Collection::stream)
                .toList();
        if (Names.find(name, taken).isPresent()) {
            throw new InputException(
                    file + ": the name " + Names.quote(name) + " is taken. Rename the class " + type.getSimpleName());
        }
        if (Stream.of(type.getDeclaredConstructors()).noneMatch(each -> each.getParameterCount() == 0)) {
            throw new InputException(file + ": " + type.getSimpleName() + " needs a constructor with no arguments");
        }
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        Object instance = constructor.newInstance();
        if (instance instanceof Integrator integrator) {
            return catalog.withIntegrator(name, digest, integrator);
        }
        if (instance instanceof HamiltonianIntegrator integrator) {
            return catalog.withHamiltonianIntegrator(name, digest, integrator);
        }
        if (instance instanceof Sampler sampler) {
            return catalog.withSampler(name, digest, sampler);
        }
        if (((Potential) instance).dimension() < 1) {
            throw new InputException(file + ": dimension() must be 1 or more");
        }
        return catalog.withPotential(name, digest, (spec, dimension) -> newPotential(constructor));
    }

    private static Potential newPotential(Constructor<?> constructor) {
        try {
            return (Potential) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new InputException(constructor.getName() + " cannot be made: " + describe(e), e);
        }
    }
}
