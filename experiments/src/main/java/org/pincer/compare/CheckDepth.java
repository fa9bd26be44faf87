package org.pincer.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pincer.compare.side.ChangedCode;
import org.pincer.compare.worker.MethodId;

/**
 * Decides for which of the changed methods a brief check is enough. An edit to one bound reaches every solver that
 * uses it, and to check them all in full would test the same lines many times over. So a method is checked in full if
 *
 * <ul>
 *   <li>its results differ,
 *   <li>it is the simplest method of its problem that executes some changed class on the suite, and is not checked
 *       in full for another problem, or
 *   <li>it can reach a changed class that no method executes on the suite.
 * </ul>
 */
final class CheckDepth {
    /** A method that is to be checked. */
    record Candidate(MethodId method, boolean hasDifferentResults, ChangedCode code) {}

    /** The simplest method is the one that can reach the fewest classes. */
    private static final Comparator<Candidate> PREFERENCE = Comparator.comparing(Candidate::hasDifferentResults)
            .reversed()
            .thenComparingInt(candidate -> candidate.code().reachableClasses());

    private CheckDepth() {}

    static List<MethodId> checkedBriefly(List<Candidate> candidates) {
        Set<String> executedByAny = new HashSet<>();
        candidates.forEach(candidate -> executedByAny.addAll(candidate.code().executed()));

        List<Candidate> full = new ArrayList<>();
        List<MethodId> brief = new ArrayList<>();
        for (Candidate candidate : candidates.stream().sorted(PREFERENCE).toList()) {
            ChangedCode code = candidate.code();
            Set<String> covered = coveredFor(candidate.method().problem(), full, candidates);
            boolean executesFurtherClass = !covered.containsAll(code.executed());
            boolean isExplained = !code.classes().isEmpty() && executedByAny.containsAll(code.classes());
            if (isExplained && !executesFurtherClass && !candidate.hasDifferentResults()) {
                brief.add(candidate.method());
            } else {
                full.add(candidate);
            }
        }
        return brief;
    }

    /** The changed classes that are executed by those of the fully checked methods that serve a problem. */
    private static Set<String> coveredFor(String problem, List<Candidate> full, List<Candidate> all) {
        Set<String> implementations = all.stream()
                .filter(candidate -> candidate.method().problem().equals(problem))
                .map(candidate -> candidate.code().implementation())
                .collect(Collectors.toSet());
        return full.stream()
                .map(Candidate::code)
                .filter(code -> implementations.contains(code.implementation()))
                .flatMap(code -> code.executed().stream())
                .collect(Collectors.toSet());
    }
}
