package ergobench.core.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says more about a component of a record that is a sampler, an integrator, a potential or an observable. Such a
 * component is a parameter with or without this annotation: a study sets it under its name, with dashes between the
 * words. The record's constructor with no arguments gives the defaults.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
    /** What the parameter means, for the JSON Schema of studies. */
    String value();

    /** Whether a study must give it, whatever the constructor with no arguments says. */
    boolean required() default false;

    /** Whether it must be above 0. */
    boolean positive() default false;

    /** The smallest value that is allowed. */
    double least() default Double.NEGATIVE_INFINITY;

    /** The largest value that is allowed. */
    double most() default Double.POSITIVE_INFINITY;

    /** Whether it is a span of time that must be a whole number of steps of {@code dt}. */
    boolean wholeSteps() default false;
}
