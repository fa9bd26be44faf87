package org.pincer.compare.side;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.pincer.compare.revision.Build;
import org.pincer.compare.worker.MeasuringJvm;
import org.pincer.compare.worker.MethodId;
import org.pincer.support.hash.Hashes;
import org.pincer.support.process.Subprocess;
import org.pincer.support.process.TemporaryFolder;
import org.pincer.support.text.Json;

/** Runs a build's own {@code check} command. A pass is remembered in the build's folder. */
public final class BuildChecker {
    /** The size of a brief check, a quarter of the default of {@code check}. */
    public static final int BRIEF_INSTANCES = 500;

    /** For the methods of one problem, which take a minute or two unless one of them hangs. */
    private static final Duration LIMIT = Duration.ofMinutes(15);

    /** By name, since the class is the build's and not this Pincer's. */
    private static final String MAIN_CLASS = "org.pincer.cli.Main";

    private final Build build;
    private final OptionalInt instances;
    private final Path outFolder;

    /** Without a number of instances, {@code check} uses its default. A failing one is written into {@code outFolder}. */
    public BuildChecker(Build build, OptionalInt instances, Path outFolder) {
        this.instances = instances;
        this.build = build;
        this.outFolder = outFolder;
    }

    /** An outcome for each of the methods. */
    public Map<MethodId, CheckOutcome> check(List<MethodId> methods) throws IOException {
        Map<MethodId, CheckOutcome> outcomes = new HashMap<>();
        Map<String, List<MethodId>> openByProblem = new LinkedHashMap<>();
        for (MethodId method : methods) {
            if (Files.exists(passMark(method))) {
                outcomes.put(method, CheckOutcome.PASSED);
            } else {
                openByProblem
                        .computeIfAbsent(method.problem(), problem -> new ArrayList<>())
                        .add(method);
            }
        }
        for (List<MethodId> ofOneProblem : openByProblem.values()) {
            checkTogether(ofOneProblem, outcomes);
        }
        return outcomes;
    }

    /** If the command ends early, each method that it did not reach gets a command of its own. */
    private void checkTogether(List<MethodId> methods, Map<MethodId, CheckOutcome> outcomes) throws IOException {
        Subprocess process = run(methods);
        Map<MethodId, CheckOutcome> reported = parse(process.out());
        for (MethodId method : methods) {
            CheckOutcome outcome = reported.get(method);
            if (outcome != null) {
                outcomes.put(method, outcome);
                rememberIfPassed(method, outcome);
            } else if (methods.size() > 1) {
                checkTogether(List.of(method), outcomes);
            } else {
                outcomes.put(method, CheckOutcome.undecided("check gave no verdict: " + process.errorSummary()));
            }
        }
    }

    private Subprocess run(List<MethodId> methods) throws IOException {
        try (TemporaryFolder scratch = new TemporaryFolder()) {
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            // The property decides whether the command that shows a fault begins with pincer or with ./pincer.
            String installed = "-Dpincer.installed=" + Boolean.getBoolean("pincer.installed");
            command.addAll(MeasuringJvm.options(List.of(installed), scratch.path()));
            if (instances.isPresent() && instances.getAsInt() <= BRIEF_INSTANCES) {
                // A brief check ends before the optimising compiler has repaid its work.
                command.add("-XX:TieredStopAtLevel=1");
            }
            List<String> classPath =
                    build.classPath().stream().map(Path::toString).toList();
            command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), MAIN_CLASS));
            command.addAll(List.of("check", methods.get(0).problem(), "--json", "--out=" + outFolder));
            methods.stream()
                    .map(method -> "--method=" + method.spec())
                    .distinct()
                    .forEach(command::add);
            instances.ifPresent(count -> command.add("--instances=" + count));
            build.plugins().forEach(jar -> command.add("--plugin=" + jar));
            return Subprocess.run(new ProcessBuilder(command), LIMIT);
        }
    }

    /** A line that is not JSON, such as a forgotten debugging print, is passed over. */
    private static Map<MethodId, CheckOutcome> parse(String output) {
        Map<MethodId, CheckOutcome> outcomes = new HashMap<>();
        for (String text : output.lines().toList()) {
            Json.parse(text, JsonNode.class)
                    .filter(line -> line.has("passed"))
                    .ifPresent(line -> outcomes.put(methodOf(line), outcomeOf(line)));
        }
        return outcomes;
    }

    private static MethodId methodOf(JsonNode line) {
        return new MethodId(
                line.path("problem").asText(),
                line.path("kind").asText(),
                line.path("method").asText());
    }

    private static CheckOutcome outcomeOf(JsonNode line) {
        if (line.path("passed").asBoolean()) {
            return CheckOutcome.PASSED;
        }
        return new CheckOutcome(
                CheckOutcome.Finding.WRONG,
                line.path("fault").asText(""),
                line.path("file").asText(""),
                line.path("command").asText(""));
    }

    private void rememberIfPassed(MethodId method, CheckOutcome outcome) throws IOException {
        if (outcome.finding() == CheckOutcome.Finding.PASSED) {
            Files.writeString(passMark(method), "");
        }
    }

    private Path passMark(MethodId method) {
        return build.folder().resolve(".pincer-passed-" + Hashes.of(method + " " + instances));
    }
}
