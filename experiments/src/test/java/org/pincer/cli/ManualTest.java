package org.pincer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands that the manual shows, in a scratch folder. */
class ManualTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"README.md", "docs/commands.md", "docs/certificates.md", "docs/formats.md", "docs/methods.md"})
    void theCommandsOfAPageSucceed(String page) throws IOException {
        List<String> commands = Files.readAllLines(Invocation.HOME.resolve(page)).stream()
                .filter(line -> line.matches("\\./pincer (generate|bound|solve|verify) .*"))
                .toList();
        assertThat(commands).isNotEmpty();
        for (String command : commands) {
            String[] words = command.replaceFirst("\\s+[#>].*", "").split(" +");
            Invocation.of(Arrays.stream(words).skip(1).map(this::placed).toArray())
                    .succeeded();
        }
    }

    private Object placed(String word) {
        if (word.startsWith("data/")) {
            return Invocation.HOME.resolve(word);
        }
        return word.matches("[\\w-]+\\.[a-z]+") ? folder.resolve(word) : word;
    }
}
