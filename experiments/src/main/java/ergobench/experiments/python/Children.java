package ergobench.experiments.python;

import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import java.io.IOError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The processes that serve one file: one for each thread that uses it. No process serves two files, since those may each
 * have a module of the same name beside them.
 */
final class Children {
    private final Interpreter interpreter;
    private final Path adapter = Interpreter.unpackTheAdapter();
    private final Path file;
    private final Map<Thread, Child> byOwner = new ConcurrentHashMap<>();
    private final String versions;
    private final Description description;
    private final Map<Path, String> digests = new LinkedHashMap<>();

    /** Starts the first, which says what the file is. */
    Children(Interpreter interpreter, Path file) {
        this.interpreter = interpreter;
        this.file = file;
        Child first = new Child(interpreter, adapter, file);
        versions = first.versions();
        description = load(first);
        description.files().forEach(source -> digests.put(source, Digests.of(source)));
        byOwner.put(Thread.currentThread(), first);
    }

    String versions() {
        return versions;
    }

    Description description() {
        return description;
    }

    /** Of all the files that it depends on, as the first child found them. */
    Map<Path, String> digests() {
        return digests;
    }

    /** It is ready for new work. */
    Child ofThisThread() {
        while (true) {
            Child own = byOwner.get(Thread.currentThread());
            if (own == null || own.wasGivenUp()) {
                own = orphan().orElseGet(this::another);
                byOwner.put(Thread.currentThread(), own);
            }
            own.finishWhatWasLeft();
            if (!own.wasGivenUp()) {
                return own;
            }
        }
    }

    /** Each trial of a search has a new thread, and takes over the child of one that has ended. */
    private synchronized Optional<Child> orphan() {
        byOwner.values().removeIf(Child::wasGivenUp);
        return byOwner.keySet().stream()
                .filter(owner -> !owner.isAlive())
                .findAny()
                .map(byOwner::remove);
    }

    private Child another() {
        try {
            Child child = new Child(interpreter, adapter, file);
            requireNoChange();
            load(child);
            requireNoChange();
            return child;
        } catch (PythonException | InputException e) {
            throw new IOError(new IOException(file + " was loaded once, but not again: " + e.getMessage(), e));
        }
    }

    /** Its blocks would be stored as those of the earlier code. */
    private void requireNoChange() {
        digests.forEach((source, digest) -> {
            if (!Files.isRegularFile(source) || !Digests.of(source).equals(digest)) {
                throw new IOError(new IOException(source + " has changed since this command began."));
            }
        });
    }

    private static Description load(Child child) {
        child.beginATurn();
        return Description.parse(child.exchange(Message.of(Message.Kind.DESCRIBE, 0, new double[0]))
                .text());
    }
}
