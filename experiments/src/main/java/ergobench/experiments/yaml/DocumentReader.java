package ergobench.experiments.yaml;

import com.fasterxml.jackson.core.JsonToken;
import ergobench.experiments.yaml.Node.FilePlace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.nodes.Tag;

/** Gathers the {@link Tokens} of a file into its one document, and joins each alias to its anchor. */
final class DocumentReader {
    static final int DEEPEST = 32;
    static final int MOST_ALIASES = 1000;

    private final Tokens tokens;
    private final Map<String, Written> anchors = new HashMap<>();
    private int aliases;

    private DocumentReader(Tokens tokens) {
        this.tokens = tokens;
    }

    static Written read(String text) throws Mistake {
        // A no-break space, pasted from a web page, looks like any other.
        try (Tokens tokens = Tokens.of(text.replace('\u00A0', ' '))) {
            return new DocumentReader(tokens).onlyDocument();
        } catch (IOException | IllegalArgumentException e) {
            throw Mistake.behind(e, text);
        }
    }

    /** Empty documents do not count, so a file may end with {@code ---}. */
    private Written onlyDocument() throws IOException, Mistake {
        Written found = null;
        while (tokens.nextToken() != null) {
            anchors.clear();
            Written document = value(0);
            tokens.checkEndOfDocument();
            if (document.start().isNull()) {
                continue;
            }
            if (found != null) {
                throw new Mistake(
                        document.start().place(""), "a second document starts here. Keep one study in a file");
            }
            found = document;
        }
        if (found == null) {
            throw Mistake.emptyFile();
        }
        return found;
    }

    /** Reads the value that starts at the current token, and stops on its last token. */
    private Written value(int depth) throws IOException, Mistake {
        if (tokens.isCurrentAlias()) {
            return aliased(tokens.getText());
        }
        if (depth > DEEPEST) {
            throw Mistake.beyondLimits("the values are nested too deeply");
        }
        if (tokens.hasToken(JsonToken.START_ARRAY)) {
            return sequence(depth);
        }
        if (tokens.hasToken(JsonToken.START_OBJECT)) {
            return mapping(depth);
        }
        return anchored(new Written.RawScalar(start(), tokens.getText()));
    }

    private Written sequence(int depth) throws IOException, Mistake {
        List<Written> items = new ArrayList<>();
        Written sequence = anchored(new Written.RawSequence(start(), items));
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return sequence;
    }

    private Written mapping(int depth) throws IOException, Mistake {
        List<Written.Pair> pairs = new ArrayList<>();
        Written mapping = anchored(new Written.RawMapping(start(), pairs));
        while (tokens.nextToken() != JsonToken.END_OBJECT) {
            Written key = value(depth + 1);
            tokens.nextToken();
            pairs.add(new Written.Pair(key, value(depth + 1)));
        }
        return mapping;
    }

    private Written.Opening start() throws Mistake {
        FilePlace place = tokens.place();
        Tag tag = tokens.tag();
        // A tag such as !!java.io.File asks for an object of that class.
        if (tag.isCustomGlobal()) {
            throw Mistake.notYaml(place, "Global tag is not allowed: " + Tag.PREFIX + tag.getClassName());
        }
        return new Written.Opening(place.line(), place.column(), tag.getValue());
    }

    /** An anchor holds from the start of its value until it is defined again. */
    private Written anchored(Written value) {
        tokens.anchor().ifPresent(name -> anchors.put(name, value));
        return value;
    }

    private Written aliased(String name) throws Mistake {
        Written value = anchors.get(name);
        if (value == null) {
            throw Mistake.notYaml(tokens.place(), "found undefined alias " + name);
        }
        // Only an alias of a list or a mapping can multiply the size of a file.
        if (!(value instanceof Written.RawScalar) && ++aliases > MOST_ALIASES) {
            throw Mistake.beyondLimits("there are too many aliases of lists and mappings");
        }
        return value;
    }
}
