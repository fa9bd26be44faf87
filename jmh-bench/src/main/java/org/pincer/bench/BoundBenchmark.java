package org.pincer.bench;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pincer.api.BoundResult;
import org.pincer.data.SuiteEntry;

/**
 * One whole call of a bound, from an instance in memory to its result. Instances are immutable, so no call finds work
 * that an earlier one did. {@link Benchmarks} supplies the parameters.
 */
@State(Scope.Benchmark)
public class BoundBenchmark {
    @Param("")
    public String instance;

    @Param("")
    public String method;

    @Param("")
    public String plugins;

    private Supplier<BoundResult> call;

    @Setup
    public void prepare() {
        SuiteEntry entry = SuiteEntry.all().stream()
                .filter(candidate -> candidate.file().equals(instance))
                .findFirst()
                .orElseThrow();
        call = new Case(entry, method).prepare(Benchmarks.registry(plugins));
    }

    @Benchmark
    public BoundResult bound() {
        return call.get();
    }
}
