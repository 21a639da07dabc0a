package ergobench.core.nuts;

/** Work of one replica that needs the potential again and again. It stops at each call, so that all lanes can share one. */
interface Errand {
    /** The point whose energy and gradient it needs next. */
    Point nextPoint();

    /** Goes on once they have been written to that point. Returns whether it is done. */
    boolean proceed();
}
