package org.pincer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pincer.run.Code;
import picocli.CommandLine.Option;

/** The option that brings in methods from outside. */
final class Plugins {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            order = 80,
            description = "A jar with bounds or solvers of your own.")
    private List<Path> jars = new ArrayList<>();

    Code load() {
        return Code.load(jars);
    }
}
