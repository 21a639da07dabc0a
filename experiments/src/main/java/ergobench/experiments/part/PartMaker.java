package ergobench.experiments.part;

import java.util.NoSuchElementException;

/** Makes the parts that other parts name. */
public interface PartMaker {
    /** For parts that have none within them. */
    PartMaker NONE = new PartMaker() {
        @Override
        public <T> T make(Class<T> role, PartSpec spec) {
            throw new NoSuchElementException("there is no part " + spec.name());
        }
    };

    /** A new instance. {@code role} is the interface that the part implements. */
    <T> T make(Class<T> role, PartSpec spec);
}
