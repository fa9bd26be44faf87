package org.pincer.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pincer.api.Bound;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Call;
import org.pincer.api.Problem;
import org.pincer.api.Registry;
import org.pincer.data.SuiteEntry;

/** A bound on an instance of the suite. */
record Case(SuiteEntry instance, String method) {
    /** Settings that trade time for tightness, timed beside the default. */
    private static final Map<String, List<String>> VARIANTS = Map.of("bdd", List.of("bdd:width=10", "bdd:width=100"));

    /** Every registered bound whose {@code problem/method} has a match of the pattern, on each benchmarked instance. */
    static List<Case> all(Registry registry, Pattern selection) {
        List<Case> cases = new ArrayList<>();
        for (SuiteEntry instance :
                SuiteEntry.all().stream().filter(SuiteEntry::benchmarked).toList()) {
            for (Bound<?> bound : registry.bounds(registry.problem(instance.problem()))) {
                if (selection.matcher(instance.problem() + "/" + bound.name()).find()) {
                    VARIANTS.getOrDefault(bound.name(), List.of())
                            .forEach(variant -> cases.add(new Case(instance, variant)));
                    cases.add(new Case(instance, bound.name()));
                }
            }
        }
        return cases;
    }

    /** The call that is timed. The file is read, and the options are checked, before it is returned. */
    Supplier<BoundResult> prepare(Registry registry) {
        return prepare(registry, registry.problem(instance.problem()));
    }

    private <I> Supplier<BoundResult> prepare(Registry registry, Problem<I> problem) {
        I read = problem.read(instance.source());
        Call<I, BoundResult> call = registry.bound(problem, method);
        Budget budget = Budget.unlimited();
        return () -> call.run(read, budget);
    }
}
