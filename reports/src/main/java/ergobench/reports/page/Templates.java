package ergobench.reports.page;

import com.github.mustachejava.DefaultMustacheFactory;
import ergobench.experiments.text.TextFiles;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;

/** Fills the HTML and XML templates. The engine escapes every value. */
public final class Templates {
    /** One study's tests, for JUnit XML. The checks share their runs, so each is given an equal part of the {@code seconds}. */
    public record Suite(String name, List<Case> cases, double seconds) {
        public String time() {
            return String.format(Locale.ROOT, "%.3f", seconds);
        }

        public String timeOfACase() {
            return String.format(Locale.ROOT, "%.3f", seconds / Math.max(1, cases.size()));
        }

        public int tests() {
            return cases.size();
        }

        public long failures() {
            return cases.stream().filter(Case::failed).count();
        }
    }

    /** One test. */
    public record Case(String test, boolean failed, String verdict, String detail) {}

    private Templates() {}

    public static String html(Page page) {
        return fill("index.html", page);
    }

    public static String junit(List<Suite> suites) {
        return fill("junit.xml", suites);
    }

    private static String fill(String template, Object values) {
        StringWriter text = new StringWriter();
        new DefaultMustacheFactory(name ->
                        new StringReader(TextFiles.resource("templates/" + name.substring(name.lastIndexOf('/') + 1))
                                .orElseThrow()))
                .compile(template + ".mustache")
                .execute(text, values);
        return text.toString();
    }
}
