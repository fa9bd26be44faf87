package org.pincer.maxsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pincer.api.Budget;
import org.pincer.testing.Oracle;
import org.pincer.testing.TestFiles;

class MaxSatPaperTest {
    private static final Max2SatProblem PROBLEM = new Max2SatProblem();

    @ParameterizedTest
    @CsvSource({"5, 0, 1, 1, 1", "8, 2, 2, 2, 2", "8-reordered, 1, 1, 1, 2", "9, 1, 0, 1, 1"})
    void examples(String example, long lb3, long lb4, long lb4a, long optimum) {
        Formula formula = PROBLEM.read(TestFiles.example("example-" + example + ".cnf"));
        assertThat(Stream.of("lb2", "lb3", "lb4", "lb4a").map(bound -> Oracle.bound(PROBLEM, bound, formula)))
                .containsExactly(0L, lb3, lb4, lb4a);
        assertThat(Oracle.REGISTRY.solver(PROBLEM, "bnb").run(formula).lower()).hasValue(optimum);
    }

    @ParameterizedTest
    @EnumSource(NodeBound.class)
    void aNodeAllocatesNothing(NodeBound bound) {
        ClauseLists lists =
                PROBLEM.generate("random:variables=100,clauses=600", 1).lists();
        StaticSearch search = new StaticSearch(lists, bound, 55);
        Budget budget = Budget.unlimited();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        search.run(budget, 200_000);
        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
        assertThat(search.nodes()).isEqualTo(200_000);
    }

    @Test
    void aDeepSearchNeedsNoStack() {
        Formula.Builder chain = Formula.builder(0);
        IntStream.rangeClosed(1, 50_000).forEach(variable -> chain.addSoft(1, variable));
        StaticSearch search = new StaticSearch(chain.build().lists(), NodeBound.LB2, 1);
        assertThat(search.run(Budget.unlimited(), Long.MAX_VALUE)).isTrue();
        assertThat(search.cutOff()).isZero();
    }
}
