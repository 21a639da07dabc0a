package ergobench.experiments.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.core.api.Potential;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles Java files in memory, against sampler-core and the jars that were given with them. */
final class SourceCompiler extends ClassLoader {
    private static final int LARGEST_FILE = 1 << 20;

    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    private final Map<String, URI> sourceOfClass = new TreeMap<>();

    private SourceCompiler(ClassLoader parent) {
        super(parent);
    }

    /** The files are compiled together, so that they may use one another. Files that only compile apart are compiled apart. */
    static List<LoadedFile> compile(List<Path> files, List<LoadedFile> jars) {

        List<SourceFile> sources = files.stream()
                .map(file -> new SourceFile(file, TextFiles.read(file, LARGEST_FILE)))
                .toList();
        try {
            return together(sources, jars);
        } catch (InputException asAWhole) {
            if (sources.size() == 1) {
                throw asAWhole;
            }
            try {
                // Each may have a helper class of the same name.
                return sources.stream()
                        .flatMap(source -> together(List.of(source), jars).stream())
                        .toList();
            } catch (InputException alone) {
                asAWhole.addSuppressed(alone);
                throw asAWhole;
            }
        }
    }

    private static List<LoadedFile> together(List<SourceFile> sources, List<LoadedFile> jars) {
        Path first = sources.get(0).file;
        String digest = digest(sources, jars);
        try {
            List<Path> libraries = jars.stream().map(LoadedFile::file).toList();
            List<URL> places = new ArrayList<>();
            for (Path library : libraries) {
                places.add(library.toUri().toURL());
            }
            SourceCompiler loader = new SourceCompiler(
                    new URLClassLoader(places.toArray(URL[]::new), SourceCompiler.class.getClassLoader()));
            loader.runCompiler(sources, libraries);
            List<LoadedFile> compiled = new ArrayList<>();
            for (SourceFile source : sources) {
                compiled.add(new LoadedFile(source.file, digest, loader.topLevelClassesOf(source)));
            }
            return compiled;
        } catch (IOException e) {
            throw TextFiles.unreadable(first, e);
        } catch (ClassNotFoundException | LinkageError e) {
            throw PlugIns.cannotBeLoaded(first, e);
        }
    }

    /** Any of the files may use any other, so a change to one outdates the blocks of all. Their order does not count. */
    private static String digest(List<SourceFile> sources, List<LoadedFile> jars) {
        List<String> digests = Stream.concat(
                        sources.stream().map(source -> Digests.of(source.text)),
                        jars.stream().map(LoadedFile::digest))
                .sorted()
                .toList();
        return digests.size() == 1 ? digests.get(0) : Digests.of(String.join("", digests));
    }

    private void runCompiler(List<SourceFile> sources, List<Path> libraries) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(
                    sources.get(0).file + ": this Java has no compiler. Set JAVA_HOME to a JDK, or give a jar");
        }
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        try (StandardJavaFileManager standard = compiler.getStandardFileManager(messages, Locale.ROOT, UTF_8)) {
            List<Path> classPath = new ArrayList<>(List.of(ProgramCode.locationOf(Potential.class)));
            classPath.addAll(libraries);
            standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            if (!compiler.getTask(
                            new StringWriter(),
                            new InMemoryOutput(standard),
                            messages,
                            List.of("-proc:none"),
                            null,
                            sources)
                    .call()) {
                throw new InputException(messages.getDiagnostics().stream()
                        .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
                        .map(message -> describe(
                                message.getSource() instanceof SourceFile source ? source : sources.get(0), message))
                        .collect(Collectors.joining("\n")));
            }
        }
    }

    private List<Class<?>> topLevelClassesOf(SourceFile source) throws ClassNotFoundException {
        List<Class<?>> found = new ArrayList<>();
        for (String name : classes.keySet()) {
            if (!name.contains("$") && source.toUri().equals(sourceOfClass.get(name))) {
                found.add(loadClass(name));
            }
        }
        return found;
    }

    /** A class of the sources wins over one of the same name in a jar, as it did for the compiler. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!classes.containsKey(name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    private static String describe(SourceFile source, Diagnostic<?> message) {
        String line = source.text
                .lines()
                .skip(Math.max(0, message.getLineNumber() - 1))
                .findFirst()
                .orElse("");
        return source.file + ":" + message.getLineNumber() + ":" + message.getColumnNumber() + ": "
                + message.getMessage(Locale.ROOT) + "\n    " + Names.printable(line.strip());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream code = classes.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code.toByteArray(), 0, code.size());
    }

    private static final class SourceFile extends SimpleJavaFileObject {
        private final Path file;
        private final String text;

        SourceFile(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.file = file;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** A copy of a file works under its new name. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private final class InMemoryOutput extends ForwardingJavaFileManager<JavaFileManager> {
        InMemoryOutput(JavaFileManager standard) {
            super(standard);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            sourceOfClass.put(name, sibling.toUri());
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
