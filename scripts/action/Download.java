import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Saves an address as a file, for runners that have no curl. */
final class Download {
    private Download() {}

    public static void main(String[] arguments) {
        try (InputStream in = URI.create(arguments[0]).toURL().openStream()) {
            Files.copy(in, Path.of(arguments[1]), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            System.err.println(e);
            System.exit(1);
        }
    }
}
