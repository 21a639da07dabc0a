package ergobench.experiments.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import ergobench.experiments.yaml.Node.FilePlace;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Jackson's streaming parser, made to tell what YAML has and JSON lacks: the anchor and the tag of every value, and keys
 * that are not plain text. Jackson keeps these in the events of SnakeYAML, on which it is built.
 *
 * <p>Every scalar is a {@code VALUE_STRING}, and there is no {@code FIELD_NAME}: in a mapping, keys and values take turns.
 */
final class Tokens extends YAMLParser {
    private Tokens(IOContext context, int parserFeatures, int yamlFeatures, Reader reader) {
        super(context, parserFeatures, yamlFeatures, new LoaderOptions(), null, reader);
    }

    static Tokens of(String text) throws IOException {
        YAMLFactory factory = new YAMLFactory() {
            @Override
            protected YAMLParser _createParser(Reader reader, IOContext context) {
                return new Tokens(context, _parserFeatures, _yamlParserFeatures, reader);
            }
        };
        return (Tokens) factory.createParser(text);
    }

    /** Jackson refuses an alias or a list as a key. Told that the key is behind it, it reads one like any value. */
    @Override
    protected Event getEvent() throws IOException {
        Event event = super.getEvent();
        if (event instanceof NodeEvent && _parsingContext.inObject()) {
            _currToken = JsonToken.FIELD_NAME;
        }
        return event;
    }

    /** Scalars stay text, whatever they look like and whatever their tag says. */
    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        _textValue = scalar.getValue();
        return JsonToken.VALUE_STRING;
    }

    FilePlace place() {
        JsonLocation location = currentTokenLocation();
        return new FilePlace(location.getLineNr(), location.getColumnNr(), "");
    }

    /** The anchor on the value that starts here. Jackson's own {@code getObjectId} omits that of a scalar. */
    Optional<String> anchor() {
        return Optional.ofNullable(((NodeEvent) _lastEvent).getAnchor());
    }

    /** The tag of the value that starts here, in full. Jackson's own {@code getTypeId} cuts it short. */
    Tag tag() {
        String given = _lastEvent instanceof ScalarEvent scalar
                ? scalar.getTag()
                : ((CollectionStartEvent) _lastEvent).getTag();
        // A lone "!" asks for the implied tag.
        return given == null || given.equals("!") ? impliedTag() : new Tag(given);
    }

    private Tag impliedTag() {
        if (_lastEvent instanceof ScalarEvent scalar) {
            boolean plain = scalar.getImplicit().canOmitTagInPlainScalar();
            return _yamlResolver.resolve(NodeId.scalar, scalar.getValue(), plain);
        }
        return hasToken(JsonToken.START_ARRAY) ? Tag.SEQ : Tag.MAP;
    }

    /** Throws if what follows a document's last value is not YAML, without going on to the next document. */
    void checkEndOfDocument() throws JsonParseException {
        try {
            _yamlParser.peekEvent();
        } catch (YAMLException | NumberFormatException e) {
            throw new JsonParseException(this, e.getMessage(), e);
        }
    }
}
