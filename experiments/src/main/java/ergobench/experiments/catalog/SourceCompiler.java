package ergobench.experiments.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import ergobench.core.api.Potential;
import ergobench.experiments.study.Kind;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

/** Compiles one Java file in memory, against sampler-core and nothing else. */
final class SourceCompiler extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    private SourceCompiler() {
        super(SourceCompiler.class.getClassLoader());
    }

    /** The top-level classes of the file. */
    static List<Class<?>> compile(Path file, String text) throws IOException, ClassNotFoundException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(file + ": this Java has no compiler. Set JAVA_HOME to a JDK, or give a jar");
        }
        SourceCompiler loader = new SourceCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        try (StandardJavaFileManager standard = compiler.getStandardFileManager(messages, Locale.ROOT, UTF_8)) {
            standard.setLocationFromPaths(
                    StandardLocation.CLASS_PATH, List.of(ProgramCode.locationOf(Potential.class)));
            if (!compiler.getTask(
                            new StringWriter(),
                            loader.new Memory(standard),
                            messages,
                            List.of("-proc:none"),
                            null,
                            List.of(new Source(file, text)))
                    .call()) {
                throw new InputException(messages.getDiagnostics().stream()
                        .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
                        .map(message -> describe(file, text, message))
                        .collect(Collectors.joining("\n")));
            }
        }
        List<Class<?>> found = new ArrayList<>();
        for (String name : loader.classes.keySet()) {
            if (!name.contains("$")) {
                found.add(loader.loadClass(name));
            }
        }
        return found;
    }

    private static String describe(Path file, String text, Diagnostic<?> message) {
        String line = text.lines()
                .skip(Math.max(0, message.getLineNumber() - 1))
                .findFirst()
                .orElse("");
        return file + ":" + message.getLineNumber() + ":" + message.getColumnNumber() + ": "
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

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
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

    private final class Memory extends ForwardingJavaFileManager<JavaFileManager> {
        Memory(JavaFileManager standard) {
            super(standard);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
