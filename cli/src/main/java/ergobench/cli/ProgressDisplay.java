package ergobench.cli;

import ergobench.experiments.run.Progress;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;

/** A bar with the time left; where there is no terminal, a plain line now and then. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int CELLS = 30;
    private static final double SECONDS_BETWEEN_FRAMES = 0.2;
    private static final double SECONDS_BETWEEN_LINES = 15;
    private static final double SHARE_FOR_A_GUESS = 0.02;

    private final Terminal terminal;
    private final double total;
    private final long started = System.nanoTime();
    private String label = "";
    private double computed;
    private double skipped;
    private double shownAt;

    ProgressDisplay(Terminal terminal, double total) {
        this.terminal = terminal;
        this.total = total;
    }

    @Override
    public synchronized void begin(String what) {
        label = Names.printable(what);
        if (!terminal.interactive()) {
            terminal.print(terminal.err(), "Running " + label + "\n");
        }
    }

    @Override
    public synchronized void expect(double seconds) {
        if (seconds > 0) {
            terminal.print(
                    terminal.err(),
                    (terminal.interactive() ? "\r\u001B[K" : "") + "The tests and searches should take about "
                            + Numbers.duration(seconds) + ".\n");
        }
    }

    @Override
    public synchronized void advance(double work, boolean wasComputed) {
        computed += wasComputed ? work : 0;
        skipped += wasComputed ? 0 : work;
        double elapsed = (double) (System.nanoTime() - started) / 1e9;
        if (elapsed - shownAt < (terminal.interactive() ? SECONDS_BETWEEN_FRAMES : SECONDS_BETWEEN_LINES)) {
            return;
        }
        shownAt = elapsed;
        double share = Math.min(1, (computed + skipped) / total);
        // The first seconds go to the JIT, and the first few tasks say little about the rest.
        String status = (int) (100 * share) + "%"
                + (elapsed < 3 || computed < SHARE_FOR_A_GUESS * total
                        ? ""
                        : ", about " + Numbers.duration(elapsed * (total - computed - skipped) / computed) + " left");
        int filled = (int) (CELLS * share);
        terminal.print(
                terminal.err(),
                terminal.interactive()
                        ? "\r[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + status + "  "
                                + label.substring(0, Math.min(20, label.length())) + "\u001B[K"
                        : "  " + status + "\n");
    }

    /** Takes the bar away, so that something else can be printed. */
    synchronized void pause(Runnable printing) {
        close();
        printing.run();
    }

    @Override
    public synchronized void close() {
        terminal.print(terminal.err(), terminal.interactive() ? "\r\u001B[K" : "");
    }
}
