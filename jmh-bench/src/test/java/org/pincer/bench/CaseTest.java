package org.pincer.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pincer.api.Bound;
import org.pincer.api.Problem;
import org.pincer.api.Registry;

class CaseTest {
    private static final Registry REGISTRY = Registry.load();

    @Test
    void everyRegisteredBoundIsTimedAtTwoSizesOrMore() {
        List<Case> cases = Case.all(REGISTRY, Pattern.compile(""));
        for (Problem<?> problem : REGISTRY.problems()) {
            for (Bound<?> bound : REGISTRY.bounds(problem)) {
                assertThat(cases)
                        .filteredOn(subject -> subject.instance().problem().equals(problem.name())
                                && subject.method().equals(bound.name()))
                        .hasSizeGreaterThanOrEqualTo(2);
            }
        }
    }

    @Test
    void aPatternSelectsBoundsAndTheirInstancesAreInnerNodes() {
        List<Case> cases = Case.all(REGISTRY, Pattern.compile("max2sat/lb3"));
        assertThat(cases).isNotEmpty().allSatisfy(subject -> {
            assertThat(subject.method()).isEqualTo("lb3");
            long lb2 = new Case(subject.instance(), "lb2")
                    .prepare(REGISTRY)
                    .get()
                    .value()
                    .orElseThrow();
            assertThat(subject.prepare(REGISTRY).get().value().orElseThrow()).isGreaterThan(lb2);
        });
    }
}
