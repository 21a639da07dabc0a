package ergobench.experiments.run;

import java.util.function.BiFunction;

/**
 * A piece of work whose result is kept: a block, a search, the tests of a method or the truth of a target.
 *
 * @param key a digest of all that its result depends on, apart from the program's code
 * @param seconds a rough guess at its time on one core
 * @param work is given a store for its own parts, from which it goes on after an interruption. It may tell of its progress
 */
public record Task<T>(String key, Encoding<T> encoding, double seconds, BiFunction<Store, Progress, T> work) {}
