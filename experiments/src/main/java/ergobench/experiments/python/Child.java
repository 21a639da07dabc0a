package ergobench.experiments.python;

import ergobench.experiments.text.Json;
import ergobench.experiments.text.Names;
import java.io.IOError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One process of Python that serves one file, and one thread at a time.
 *
 * <p>A fault of the user's code is a {@link PythonException}, which a search takes for a step that is too large. The death
 * of the process may have any cause, such as a lack of memory, and must not count against a method. So it is an {@link
 * IOError}, which ends the command.
 */
final class Child {
    private static final int LOOKS_A_SECOND = 10;

    private final Interpreter interpreter;
    private final Path file;
    private final Process process;
    private final Pipes pipes;
    private final String versions;
    private final AtomicInteger blocks = new AtomicInteger();

    /** How often this turn was found waiting for Python. Unlike a clock, it stands still while the machine sleeps. */
    private final AtomicInteger looks = new AtomicInteger();

    private volatile @Nullable Thread waiting;
    private volatile boolean givenUp;
    private @Nullable Runnable unfinished;

    Child(Interpreter interpreter, Path adapter, Path file) {
        this.interpreter = interpreter;
        this.file = file;
        try {
            process = interpreter.start(adapter, file);
        } catch (IOException e) {
            throw interpreter.unfit(file, "was not found, or cannot be started");
        }
        pipes = new Pipes(process);
        Thread watch = new Thread(this::watch, "ergobench-python-watch");
        watch.setDaemon(true);
        watch.start();
        versions = greeting();
    }

    private String greeting() {
        waiting = Thread.currentThread();
        try {
            String said = pipes.greeting();
            if (!said.startsWith("Python ")) {
                throw interpreter.unfit(file, "is " + said);
            }
            return said;
        } catch (IOException e) {
            stopIfInterrupted();
            throw interpreter.unfit(file, "did not run the adapter");
        } finally {
            waiting = null;
        }
    }

    /** Such as "Python 3.11.2, NumPy 1.24.2". */
    String versions() {
        return versions;
    }

    boolean wasGivenUp() {
        return givenUp;
    }

    /** A number that no other block has in this child. */
    int newBlock() {
        return blocks.incrementAndGet();
    }

    /** Something has been left waiting for an answer. This brings it to rest, and is run before the child turns to other work. */
    void leaveUnfinished(@Nullable Runnable finish) {
        unfinished = finish;
    }

    void finishWhatWasLeft() {
        Runnable finish = unfinished;
        unfinished = null;
        if (finish != null) {
            finish.run();
        }
    }

    /** Begins a transition, a step or a call, for which Python has all its patience. */
    void beginATurn() {
        looks.set(0);
    }

    Message exchange(Message message) {
        waiting = Thread.currentThread();
        try {
            pipes.write(message);
        } catch (IOException e) {
            throw lost();
        }
        return receive();
    }

    Message receive() {
        waiting = Thread.currentThread();
        try {
            Message reply = pipes.read();
            if (reply.kind() == Message.Kind.FAILURE) {
                throw new PythonException(
                        Json.parse(reply.text())
                                .asText()
                                .lines()
                                .map(Names::printable)
                                .collect(Collectors.joining("\n")),
                        false);
            }
            return reply;
        } catch (IOException e) {
            throw lost();
        } finally {
            waiting = null;
        }
    }

    private RuntimeException lost() {
        stopIfInterrupted();
        if (givenUp) {
            return new PythonException(
                    "an error at " + file.getFileName() + ": it hangs, or needs more than "
                            + interpreter.patience() + " seconds to load or for one step. " + Interpreter.PATIENCE
                            + " sets that limit",
                    true);
        }
        // Java gives a signal as 128 more than its number.
        int code = endsWithinASecond() ? process.exitValue() : kill();
        throw new IOError(new IOException("The Python that ran " + file + " "
                + (code > 128 ? "was killed by signal " + (code - 128) : "ended with the code " + code)
                + ". It may have crashed, or run out of memory."));
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** Nothing interrupts a thread that reads a pipe, so the child is ended for it. */
    private void watch() {
        while (!endsWithin(1000 / LOOKS_A_SECOND)) {
            Thread caller = waiting;
            if (caller != null
                    && (caller.isInterrupted() || looks.incrementAndGet() > LOOKS_A_SECOND * interpreter.patience())) {
                givenUp = true;
                if (!caller.isInterrupted()) {
                    // On SIGTERM the adapter prints where the user's code stands.
                    process.toHandle().destroy();
                    endsWithinASecond();
                }
                kill();
            }
        }
    }

    /** Returns the exit code. */
    private int kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        return process.destroyForcibly().onExit().join().exitValue();
    }

    private boolean endsWithinASecond() {
        return endsWithin(1000);
    }

    private boolean endsWithin(int milliseconds) {
        try {
            return process.waitFor(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
