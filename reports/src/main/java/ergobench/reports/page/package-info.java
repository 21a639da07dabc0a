/** A report as data, and its forms: HTML, Markdown, plain text and JUnit XML. All escaping happens here. Internal. */
@NullMarked
package ergobench.reports.page;

import org.jspecify.annotations.NullMarked;
