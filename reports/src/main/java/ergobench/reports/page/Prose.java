package ergobench.reports.page;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import ergobench.experiments.text.TextFiles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The reports' sentences, from templates/prose. They are plain text, which each page escapes in its own way. */
public final class Prose {
    private static final Pattern BLANK = Pattern.compile("\\{\\{(\\d)}}");
    private static final Map<String, JsonNode> FILES = new ConcurrentHashMap<>();

    private Prose() {}

    /** The key "ranking.budget" is the entry budget of ranking.yaml. The values fill its blanks {{0}}, {{1}} and so on. */
    public static String of(String key, Object... values) {
        String[] place = key.split("\\.", 2);
        String text =
                FILES.computeIfAbsent(place[0], Prose::read).required(place[1]).asText();
        return BLANK.matcher(text)
                .replaceAll(blank -> Matcher.quoteReplacement(values[Integer.parseInt(blank.group(1))].toString()));
    }

    private static JsonNode read(String file) {
        try {
            return new YAMLMapper()
                    .readTree(TextFiles.resource("templates/prose/" + file + ".yaml")
                            .orElseThrow());
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
