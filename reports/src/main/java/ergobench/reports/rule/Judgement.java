package ergobench.reports.rule;

import ergobench.reports.page.Part;
import java.util.Optional;

/**
 * What the results say about a claim, with a table where a sentence cannot hold the evidence.
 *
 * @param whyWithheld the reason for having no verdict, where it is a flaw that the user can mend, and not merely the error bars
 */
record Judgement(Decision outcome, String evidence, Optional<Part.Table> table, Optional<String> whyWithheld) {
    Judgement(Decision outcome, String evidence) {
        this(outcome, evidence, Optional.empty());
    }

    Judgement(Decision outcome, String evidence, Optional<Part.Table> table) {
        this(outcome, evidence, table, Optional.empty());
    }

    static Judgement withheld(String reason) {
        return new Judgement(Decision.CANNOT_BE_TOLD, reason, Optional.empty(), Optional.of(reason));
    }
}
