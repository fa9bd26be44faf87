package org.pincer.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pincer.compare.CheckDepth.Candidate;
import org.pincer.compare.side.ChangedCode;
import org.pincer.compare.worker.MethodId;

/** Which methods must be checked in full, after an edit to a class that several of them use. */
class CheckDepthTest {
    private static final Set<String> EDITED = Set.of("Diagram");

    @Test
    void theSimplestMethodOfEachProblemThatExecutesTheEditIsCheckedInFull() {
        assertThat(brief(
                        candidate("clique", "auto", false, EDITED, EDITED, 90),
                        candidate("clique", "bdd", false, EDITED, EDITED, 20),
                        candidate("clique", "neighbour", false, EDITED, Set.of(), 10),
                        candidate("cover", "mis", false, EDITED, EDITED, 30)))
                .containsExactlyInAnyOrder("auto", "neighbour");
    }

    @Test
    void aMethodThatServesTwoProblemsIsCheckedInFullOnOne() {
        assertThat(brief(
                        candidate("clique", "bdd", false, EDITED, EDITED, 20),
                        candidate("independent-set", "bdd", false, EDITED, EDITED, 20)))
                .containsExactly("bdd");
    }

    @Test
    void aFullCheckOnOneProblemCoversTheSolversOfTheOtherThatTheMethodServes() {
        assertThat(brief(
                        candidate("clique", "bdd", false, EDITED, EDITED, 20),
                        candidate("independent-set", "bdd", false, EDITED, EDITED, 20),
                        candidate("independent-set", "auto", false, EDITED, EDITED, 90)))
                .containsExactly("bdd", "auto");
    }

    @Test
    void aBriefCheckCoversNoOtherMethod() {
        List<Candidate> candidates = List.of(
                candidate("max2sat", "lb3", false, EDITED, EDITED, 20),
                candidate("max2sat", "auto", false, EDITED, EDITED, 90),
                candidate("max-cut", "auto", false, EDITED, EDITED, 90));
        assertThat(CheckDepth.checkedBriefly(candidates))
                .containsExactly(new MethodId("max2sat", MethodId.BOUND, "auto"));
    }

    @Test
    void aMethodWhoseResultsDifferIsAlwaysCheckedInFull() {
        assertThat(brief(
                        candidate("clique", "bdd", true, EDITED, EDITED, 20),
                        candidate("clique", "auto", true, EDITED, EDITED, 90)))
                .isEmpty();
    }

    @Test
    void aSecondEditedClassGetsItsOwnFullCheck() {
        Set<String> both = Set.of("Diagram", "Reductions");
        assertThat(brief(
                        candidate("clique", "bdd", false, EDITED, EDITED, 20),
                        candidate("clique", "auto", false, both, both, 90)))
                .isEmpty();
    }

    @Test
    void anEditThatTheSuiteNeverExecutesIsCheckedThroughEveryMethodThatCanReachIt() {
        assertThat(brief(
                        candidate("clique", "bdd", false, EDITED, Set.of(), 20),
                        candidate("clique", "auto", false, EDITED, Set.of(), 90)))
                .isEmpty();
    }

    private static Candidate candidate(
            String problem, String name, boolean differs, Set<String> changed, Set<String> executed, int reachable) {
        return new Candidate(
                new MethodId(problem, MethodId.BOUND, name),
                differs,
                new ChangedCode(name, changed, executed, reachable));
    }

    private static List<String> brief(Candidate... candidates) {
        return CheckDepth.checkedBriefly(List.of(candidates)).stream()
                .map(MethodId::spec)
                .toList();
    }
}
