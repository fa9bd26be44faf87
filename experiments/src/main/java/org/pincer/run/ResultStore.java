package org.pincer.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.pincer.api.InputException;
import org.pincer.support.Hashes;
import org.pincer.support.Json;
import org.pincer.support.Provenance;

/**
 * Finished runs, one JSON line each. Every process appends to a file of its own, so none can damage another's, and a
 * line that was torn is passed over.
 */
public final class ResultStore {
    static final int FORMAT = 1;

    /**
     * One line of the store.
     *
     * @param key the hash of all that the outcome depends on
     * @param code the hash of the code that made it
     */
    public record Entry(
            int format, String key, String code, Run run, Outcome outcome, Provenance provenance, String finished) {}

    private final Path file;
    private final String code;
    private final Provenance provenance;
    private final Map<String, Entry> entries = new HashMap<>();

    /** With {@code fresh}, what is stored stays on disk but is not used. */
    public ResultStore(Path folder, String code, Provenance provenance, boolean fresh) throws IOException {
        this.file = Files.createDirectories(folder).resolve(UUID.randomUUID() + ".jsonl");
        this.code = code;
        this.provenance = provenance;
        if (!fresh) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path stored :
                        files.filter(path -> path.toString().endsWith(".jsonl")).toList()) {
                    load(stored);
                }
            }
        }
    }

    public synchronized Optional<Entry> find(Run run, String instanceHash) {
        return Optional.ofNullable(entries.get(key(run, instanceHash)));
    }

    public synchronized void add(Run run, String instanceHash, Outcome outcome) {
        Entry entry = new Entry(
                FORMAT,
                key(run, instanceHash),
                code,
                run,
                outcome,
                provenance,
                Instant.now().toString());
        try {
            String line = Json.mapper().writeValueAsString(entry);
            Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            // Read back, so that a fresh outcome and a stored one are the same to the last digit.
            entries.put(entry.key(), Json.mapper().readValue(line, Entry.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String key(Run run, String instanceHash) {
        return Hashes.of(Json.line(Arrays.asList(
                instanceHash,
                run.instance().problem(),
                run.kind().name(),
                run.method(),
                run.seed(),
                run.timeLimit(),
                code)));
    }

    private void load(Path stored) throws IOException {
        List<String> lines =
                new String(Files.readAllBytes(stored), UTF_8).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                JsonNode tree = Json.mapper().readTree(lines.get(i));
                int format = tree.path("format").asInt();
                if (format > FORMAT) {
                    throw new InputException(
                            stored.toString(), i + 1, "store format " + format + " needs a newer Pincer");
                }
                if (format == FORMAT) {
                    Entry entry = Json.mapper().treeToValue(tree, Entry.class);
                    entries.merge(entry.key(), entry, ResultStore::later);
                }
            } catch (JsonProcessingException e) {
                // A torn line: its run is made again.
            }
        }
    }

    private static Entry later(Entry a, Entry b) {
        return Instant.parse(a.finished()).isAfter(Instant.parse(b.finished())) ? a : b;
    }
}
