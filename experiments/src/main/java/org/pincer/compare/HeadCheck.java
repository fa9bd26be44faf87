package org.pincer.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.pincer.compare.revision.Build;
import org.pincer.compare.side.BuildChecker;
import org.pincer.compare.side.CheckOutcome;
import org.pincer.compare.worker.MethodId;

/**
 * Has the head's own {@code check} look for wrong answers, in a JVM for each problem, side by side.
 *
 * @param instances how many a full check tries, or empty for the default of {@code check}
 * @param reportFolder the instances that show a fault are written below it
 */
record HeadCheck(Build head, OptionalInt instances, Path reportFolder) {

    /** A method that already crashes or hangs on the suite is not checked, since it would hold up the others. */
    Map<MethodId, CheckOutcome> run(List<MethodComparison> methods, List<MethodId> checkedBriefly) throws IOException {
        Map<MethodId, CheckOutcome> outcomes = new HashMap<>();
        List<MethodId> full = new ArrayList<>();
        List<MethodId> brief = new ArrayList<>();
        for (MethodComparison method : methods) {
            if (method.count(ChangeVerdict.FAILED) > 0) {
                outcomes.put(method.method(), CheckOutcome.undecided("not checked, since it fails on the suite"));
            } else {
                (checkedBriefly.contains(method.method()) ? brief : full).add(method.method());
            }
        }
        List<BackgroundWork.Step<Map<MethodId, CheckOutcome>>> checks = new ArrayList<>(stepsFor(full, instances));
        checks.addAll(stepsFor(brief, OptionalInt.of(BuildChecker.BRIEF_INSTANCES)));
        BackgroundWork.sideBySide(checks).forEach(outcomes::putAll);
        brief.forEach(method -> outcomes.replace(method, CheckOutcome.PASSED, CheckOutcome.PASSED_BRIEFLY));
        return outcomes;
    }

    private List<BackgroundWork.Step<Map<MethodId, CheckOutcome>>> stepsFor(List<MethodId> methods, OptionalInt count) {
        Path folder = reportFolder.resolve("check-" + head.revision().label().replace(' ', '-'));
        BuildChecker checker = new BuildChecker(head, count, folder);
        List<BackgroundWork.Step<Map<MethodId, CheckOutcome>>> steps = new ArrayList<>();
        methods.stream()
                .collect(Collectors.groupingBy(MethodId::problem, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(ofOneProblem -> steps.add(() -> checker.check(ofOneProblem)));
        return steps;
    }
}
