package ergobench.reports.page;

import java.util.List;

/**
 * A report.
 *
 * @param answer what the terminal and the summary show too
 */
public record Page(String title, boolean holds, String headline, List<Part> answer, List<Section> sections) {
    /** A heading and what stands under it. */
    public record Section(String heading, List<Part> parts) {}
}
