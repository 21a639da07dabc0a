package ergobench.experiments.run;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Every {@code count}th piece of the work, from the {@code index}th on. Shards are numbered from 1. */
public record Shard(int index, int count) {
    public static final Shard ALL = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (matcher.matches()) {
            Shard shard = new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new InputException("--shard must be I/N with I from 1 to N, such as 2/8, not " + Names.quote(text));
    }

    /** This shard's share of all the pieces of some work. */
    public <T> List<T> of(List<T> pieces) {
        return IntStream.range(0, pieces.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(pieces::get)
                .toList();
    }

    /** The size of that share. */
    public long countOf(long pieces) {
        return (pieces + count - index) / count;
    }
}
