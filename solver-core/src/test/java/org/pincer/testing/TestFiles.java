package org.pincer.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The files that tests read. */
public final class TestFiles {
    private TestFiles() {}

    public static Path example(String name) {
        return Path.of(System.getProperty("pincer.home"), "data", "examples", name);
    }

    /** A public instance. Without one, the test is skipped. */
    public static Path publicInstance(String place) {
        Path file = Path.of(System.getenv().getOrDefault("PINCER_DATA", ""), place + ".xz");
        assumeTrue(Files.exists(file), "skipped: set PINCER_DATA to the folder of public instances");
        return file;
    }
}
