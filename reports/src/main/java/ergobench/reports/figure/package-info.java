/** Figures as data, and their drawing as PNG and SVG. Internal. */
@NullMarked
package ergobench.reports.figure;

import org.jspecify.annotations.NullMarked;
