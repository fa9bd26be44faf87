package org.pincer.sweep.executor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pincer.cli.Invocation;

@EnabledOnOs(OS.LINUX)
class SweepTest {
    @TempDir
    Path folder;

    @Test
    void eachKindOfFaultIsOneMarkedCell() throws IOException {
        SweepFixture fixture = SweepFixture.of(
                folder, "bound: faulty:fault=none|exception|exit|segfault|heap|off-heap\nmemory-limit: 64m");

        assertThat(fixture.run("out").succeeded().err()).contains("5 runs failed");

        assertThat(fixture.table("out"))
                .extracting(row -> row.get("status"))
                .containsExactly("bounded", "crashed", "crashed", "crashed", "out-of-memory", "out-of-memory");
        assertThat(folder.resolve("out/README.md")).content().contains("on purpose", "code 7", "SIGSEGV");
        Map<String, String> sound =
                Invocation.csv(folder.resolve("out/runs.csv")).get(0);
        assertThat(Long.parseLong(sound.get("runtime_peak_megabytes"))).isPositive();
        assertThat(sound.get("cpu_seconds")).isNotEmpty();
        assertThat(fixture.run("out", "--dry-run").out()).contains("0 of 6 runs left");
        assertThat(fixture.run("out", "--dry-run", "--retry-failed").out()).contains("5 of 6 runs left");
    }

    /** Apart from the other faults, since on a busy machine they too would overrun so short a limit. */
    @Test
    void aRunThatIgnoresItsTimeLimitIsMarkedAsHung() throws IOException {
        SweepFixture fixture = SweepFixture.of(folder, "bound: faulty:fault=hang\ntime-limit: 0.1");

        assertThat(fixture.run("out").succeeded().err()).contains("1 run failed");

        assertThat(fixture.table("out")).extracting(row -> row.get("status")).containsExactly("hung");
        assertThat(fixture.run("out", "--dry-run").out()).contains("0 of 1 run");
        assertThat(fixture.run("out", "--dry-run", "--retry-failed").out()).contains("1 of 1 run");
    }

    @Test
    void aKilledSweepLeavesNoProcessAndResumes() throws IOException, InterruptedException {
        SweepFixture fixture = SweepFixture.of(folder, "bound: faulty:fault=slow\nseeds: 1..8");
        Process first = fixture.start("out", "--jobs", 1);
        SweepFixture.await(() -> fixture.storedLines("out") >= 2);
        List<ProcessHandle> workers = first.descendants().toList();

        first.destroyForcibly().waitFor();

        assertThat(workers).isNotEmpty();
        SweepFixture.await(() -> workers.stream().noneMatch(SweepFixture::runs));
        fixture.run("out").succeeded();
        assertThat(fixture.storedLines("out")).isEqualTo(8);
        fixture.run("whole").succeeded();
        assertThat(fixture.table("out")).isEqualTo(fixture.table("whole"));
    }

    @Test
    void aSignalToTheSweepAndItsWorkersLeavesNoFolder() throws IOException, InterruptedException {
        SweepFixture fixture = SweepFixture.of(folder, "bound: faulty:fault=slow\nseeds: 1..50");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        ProcessBuilder command = Invocation.process(fixture.command("out", "--jobs", 1));
        command.command().add(1, "-Djava.io.tmpdir=" + temporary);
        Process sweep = command.start();
        SweepFixture.await(() -> fixture.storedLines("out") >= 1);
        assertThat(temporary).isNotEmptyDirectory();
        List<ProcessHandle> workers = sweep.descendants().toList();

        sweep.toHandle().destroy();
        workers.forEach(ProcessHandle::destroy);

        sweep.waitFor();
        SweepFixture.await(() -> workers.stream().noneMatch(SweepFixture::runs));
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aRunThatWasSuspendedIsMadeAgain() throws IOException {
        SweepFixture fixture = SweepFixture.of(folder, "bound: faulty:fault=suspension");

        fixture.run("out").succeeded();

        Map<String, String> row = fixture.table("out").get(0);
        assertThat(row).containsEntry("status", "bounded").containsEntry("lower", "1");
    }

    @Test
    void anOutsideSolverDiesWithAKilledSweep() throws IOException, InterruptedException {
        SweepFixture fixture =
                SweepFixture.of(folder, "[outside idle]\ncommand: sh -c 'sleep 600; true' {file}\nsolution: v (.*)");
        Process sweep = fixture.start("out");
        SweepFixture.await(() -> sweep.descendants()
                .anyMatch(child -> child.info().command().orElse("").endsWith("/sleep")));
        List<ProcessHandle> family = sweep.descendants().toList();

        sweep.destroyForcibly().waitFor();

        SweepFixture.await(() -> family.stream().noneMatch(SweepFixture::runs));
        assertThat(fixture.storedLines("out")).isZero();
    }

    @Test
    void aRunIsRetriedIfItsWorkerIsKilledFromOutside() throws IOException, InterruptedException {
        SweepFixture fixture = SweepFixture.of(folder, "bound: faulty:fault=slow\nseeds: 1..4");
        Process sweep = fixture.start("out", "--jobs", 1);
        SweepFixture.await(() -> fixture.storedLines("out") >= 1);

        sweep.children().forEach(ProcessHandle::destroyForcibly);

        assertThat(sweep.waitFor()).isZero();
        assertThat(fixture.table("out"))
                .hasSize(4)
                .allMatch(row -> row.get("status").equals("bounded"));
    }

    @Test
    void aFullDiskLosesOnlyTheRecordBeingWritten() throws IOException, InterruptedException {
        SweepFixture fixture = SweepFixture.of(folder, "bound: faulty\nseeds: 1..20");
        ProcessBuilder limited = Invocation.process(fixture.command("out"));
        limited.command(
                Stream.concat(Stream.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"), limited.command().stream())
                        .toList());
        Process process = limited.redirectErrorStream(true).start();

        assertThat(process.getInputStream()).asString(UTF_8).contains("cannot be written", "are kept");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(fixture.storedLines("out")).isBetween(1L, 19L);
        fixture.run("out").succeeded();
        assertThat(fixture.storedLines("out")).isEqualTo(20);
        assertThat(fixture.table("out"))
                .hasSize(20)
                .allMatch(row -> row.get("status").equals("bounded"));
    }

    @Test
    void runsAreMadeAgainWithOtherLimitsOrFresh() throws IOException {
        SweepFixture fixture = SweepFixture.of(folder, "bound: faulty\nseeds: 1..3");
        fixture.run("out").succeeded();

        assertThat(fixture.run("out", "--dry-run", "--json").out()).isEmpty();
        assertThat(fixture.run("out", "--dry-run", "--time-limit", 7).out())
                .contains("3 of 3 runs left", "21 s of processor time");
        assertThat(fixture.run("out", "--dry-run", "--memory-limit", "1g", "--json")
                        .json())
                .hasSize(3);
        assertThat(fixture.run("out", "--fresh").succeeded().err()).contains("3 runs to make");
    }
}
