package org.pincer.stableset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.InputException;
import org.pincer.api.Witness;
import org.pincer.lp.LinearProgram;
import org.pincer.lp.SafeDual;
import org.pincer.util.Literals;

/**
 * The LP that lets each of some sets of vertices hold at most so many chosen ones. It is kept as the minimum of the
 * negated weights, and its rows have the negated vertices.
 */
final class PackingLp {
    /** The lists of this many edges take 800 MB. */
    private static final long MOST_EDGES = 100_000_000;

    private final LinearProgram program;

    PackingLp(ConflictGraph graph) {
        program = new LinearProgram(IntStream.range(0, graph.size())
                .mapToLong(vertex -> -graph.weight(vertex))
                .toArray());
    }

    /** With a row for each clique of a {@link GreedyCliqueCover}. */
    static PackingLp ofCliqueCover(ConflictGraph graph, Budget budget) {
        PackingLp lp = new PackingLp(graph);
        GreedyCliqueCover.of(adjacencyLists(graph), budget).forEach(clique -> lp.add(clique, 1));
        return lp;
    }

    static int[][] adjacencyLists(ConflictGraph graph) {
        if (graph.edges() > MOST_EDGES) {
            throw new InputException("this method lists every conflict, and takes at most " + MOST_EDGES + ", not "
                    + graph.edges() + "; method auto has no such limit");
        }
        return IntStream.range(0, graph.size()).mapToObj(graph::neighbours).toArray(int[][]::new);
    }

    /** Adds a clique with capacity 1, or an odd cycle, in its order, with half its length rounded down. */
    void add(int[] vertices, int capacity) {
        program.addRow(Arrays.stream(vertices).map(Literals::negative).toArray(), -capacity);
    }

    LinearProgram program() {
        return program;
    }

    BoundResult bound(SafeDual dual) {
        SafeDual none = SafeDual.of(program, new double[program.rows()]);
        SafeDual better = dual.ceiling() >= none.ceiling() ? dual : none;
        return BoundResult.of(-better.ceiling())
                .withWitness(() -> witness(better))
                .withDetail("unrounded", Math.rint(-better.value() * 1e6) / 1e6 + 0.0)
                .withDetail("rows", program.rows());
    }

    private Witness witness(SafeDual dual) {
        List<Map<String, Object>> sets = new ArrayList<>();
        for (int row = 0; row < program.rows(); row++) {
            if (dual.multiplier(row).signum() > 0) {
                Map<String, Object> set = new LinkedHashMap<>();
                set.put(
                        program.rightHandSide(row) == -1 ? "clique" : "cycle",
                        Arrays.stream(program.row(row))
                                .mapToObj(literal -> Literals.variable(literal) + 1)
                                .toList());
                set.put("price", dual.multiplier(row).toString());
                sets.add(set);
            }
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("reductions", List.of());
        fields.put("sets", sets);
        fields.put("denominator", SafeDual.denominator().toString());
        return new Witness("set-prices", fields);
    }
}
