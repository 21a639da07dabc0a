package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ergobench.experiments.results.Results;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.startupcheck.OneShotStartupCheckStrategy;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.utility.DockerImageName;
import org.testcontainers.utility.MountableFile;

/**
 * Runs the archive with no network, no fonts, one CPU and 256 MB. Oracle: the same run on the host. On Linux the image
 * is made from a JDK of this machine; elsewhere, name one that has Java on its PATH with -Dergobench.image.
 */
class ContainerIT {
    private static final String BARE_IMAGE = "localhost/ergobench-bare-jre:latest";

    @Test
    void givesTheHostsBytesAndReadableFigures(@TempDir Path folder) throws Exception {
        Installation installed = Installation.unpack(folder);
        Path study = Files.writeString(
                folder.resolve("small.yaml"),
                Cli.STUDY.replace(
                        "methods:",
                        "methods:\n  xy: {dynamics: hybrid, gamma: 2, target: {potential: xy, side: 3, temperature: 1}}"));
        installed.run(0, "\"$E\" run small.yaml --out host");
        Path results = Files.createDirectory(folder.resolve("container"));
        String image = System.getProperty("ergobench.image");

        try (GenericContainer<?> container =
                new GenericContainer<>(DockerImageName.parse(image == null ? buildBareImage(folder) : image))) {
            container
                    .withImagePullPolicy(name -> image != null)
                    .withNetworkMode("none")
                    .withCopyFileToContainer(MountableFile.forHostPath(installed.home()), "/opt/ergobench")
                    .withCopyFileToContainer(MountableFile.forHostPath(study), "/tmp/small.yaml")
                    .withCreateContainerCmdModifier(create -> create.getHostConfig()
                            .withMemory(256L << 20)
                            .withCpuPeriod(100_000L)
                            .withCpuQuota(100_000L))
                    .withCommand(
                            image == null ? "/opt/java/bin/java" : "java",
                            "@/opt/ergobench/bin/jvm.options",
                            "-cp",
                            "/opt/ergobench/lib/*",
                            "ergobench.cli.Main",
                            "run",
                            "/tmp/small.yaml",
                            "--out",
                            "/tmp/out")
                    .withLogConsumer(frame -> System.out.print(frame.getUtf8String()))
                    .withStartupCheckStrategy(new OneShotStartupCheckStrategy().withTimeout(Duration.ofMinutes(3)))
                    .start();
            for (String name : folder.resolve("host/small").toFile().list((parent, each) -> each.contains("."))) {
                container.copyFileFromContainer(
                        "/tmp/out/small/" + name, results.resolve(name).toString());
            }
        }

        assertThat(Cli.tables(results)).isEqualTo(Cli.tables(folder.resolve("host/small")));
        assertThat(Results.read(results).manifest().environment().processors()).isEqualTo(1);
        // The legend is at the foot, and is mostly text.
        assertThat(inkAtTheFoot(results.resolve("relaxation.png")))
                .isCloseTo(inkAtTheFoot(folder.resolve("host/small/relaxation.png")), withinPercentage(15))
                .isGreaterThan(500);
    }

    private static String buildBareImage(Path folder) throws IOException, InterruptedException {

        Path tar = folder.resolve("image.tar");
        assertThat(new ProcessBuilder("../scripts/bare-image.sh", tar.toString())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor())
                .isZero();
        return new ImageFromDockerfile(BARE_IMAGE)
                .withFileFromPath("image.tar", tar)
                .withFileFromString("Dockerfile", "FROM scratch\nADD image.tar /\n")
                .get();
    }

    private static long inkAtTheFoot(Path png) throws IOException {
        BufferedImage image = ImageIO.read(png.toFile());
        return Arrays.stream(image.getRGB(0, image.getHeight() - 60, image.getWidth(), 60, null, 0, image.getWidth()))
                .filter(rgb -> (rgb & 0xff) < 128)
                .count();
    }
}
