package ergobench.reports.claims;

import ergobench.reports.page.Part;
import java.util.Optional;

/** What the results say about a claim, with a table where a sentence cannot hold the evidence. */
record Judgement(Outcome outcome, String evidence, Optional<Part.Table> table) {
    Judgement(Outcome outcome, String evidence) {
        this(outcome, evidence, Optional.empty());
    }
}
