/** Samplers and their statistics. The two exported packages are the promised interface; all others are internal. */
module ergobench.core {
    requires static transitive org.jspecify;
    requires static jdk.incubator.vector;

    exports ergobench.core.api;
    exports ergobench.core.sampling;
}
