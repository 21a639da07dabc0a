package ergobench.experiments.part;

import java.util.NoSuchElementException;

/** Makes the parts that other parts name. */
public interface Parts {
    /** For parts that have none within them. */
    Parts NONE = new Parts() {
        @Override
        public <T> T make(Class<T> role, PartSpec spec) {
            throw new NoSuchElementException("there is no part " + spec.name());
        }
    };

    /** A new instance. {@code role} is the interface that the part implements. */
    <T> T make(Class<T> role, PartSpec spec);
}
