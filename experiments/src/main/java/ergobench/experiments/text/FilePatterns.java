package ergobench.experiments.text;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Finds the files that a pattern means, in the same way under every shell. Within a name, * ? [a-z] and {a,b} have their usual meanings.
 * Two stars stand for any number of folders, none included. A wildcard does not match a hidden file or folder.
 */
public final class FilePatterns {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private FilePatterns() {}

    /** A word that is the name of a file is never a pattern. */
    public static boolean isOne(String word) {
        return WILDCARD.matcher(word).find() && !new File(word).exists();
    }

    /** In the order of their names. Throws if there are none. */
    public static List<String> expand(String pattern) {
        List<String> names = Stream.of(pattern.replace(File.separatorChar, '/')
                        .replaceAll("(?<![^/])\\*\\*(?!/)\\**", "**/*")
                        .split("/+", -1))
                .toList();
        SortedSet<String> found = new TreeSet<>();
        try {
            boolean fromTheRoot = names.get(0).isEmpty();
            collect(
                    Path.of(fromTheRoot ? "/" : ""),
                    names.subList(fromTheRoot ? 1 : 0, names.size()),
                    new HashSet<>(),
                    found);
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    Names.quote(pattern) + " is neither a file nor a pattern: " + e.getDescription(), e);
        } catch (IOException e) {
            throw new InputException(
                    Names.quote(pattern) + ": " + e.getMessage() + " cannot be read: " + TextFiles.reason(e), e);
        }
        if (found.isEmpty()) {
            throw new InputException(Names.quote(pattern) + " matches no file");
        }
        return List.copyOf(found);
    }

    /** {@code entered} holds the folders that two stars have gone through, since a link may lead back to one. */
    private static void collect(Path place, List<String> names, Set<List<?>> entered, SortedSet<String> found)
            throws IOException {
        if (names.isEmpty()) {
            // A broken link is passed on, to be reported.
            if (Files.isRegularFile(place) || (Files.isSymbolicLink(place) && !Files.exists(place))) {
                found.add(place.toString());
            }
            return;
        }
        String name = names.get(0);
        List<String> rest = names.subList(1, names.size());
        if (!WILDCARD.matcher(name).find()) {
            collect(place.resolve(name), rest, entered, found);
        } else if (Files.isDirectory(place) && entered.add(List.of(place.toRealPath(), names.size()))) {
            boolean anyDepth = name.equals("**");
            if (anyDepth) {
                collect(place, rest, entered, found);
            }
            for (Path entry : entriesLike(name, place)) {
                collect(entry, anyDepth ? names : rest, entered, found);
            }
        }
    }

    private static List<Path> entriesLike(String name, Path folder) throws IOException {
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + name);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> matcher.matches(entry.getFileName())
                            && (name.startsWith(".")
                                    || !entry.getFileName().toString().startsWith(".")))
                    .sorted()
                    .toList();
        }
    }
}
