package org.pincer.stableset;

import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.api.Result;
import org.pincer.api.Sense;
import org.pincer.api.Solution;
import org.pincer.api.Solver;
import org.pincer.util.Permutations;

/** The default solver for independent sets and cliques, {@code auto}. See {@link ColouringSearch}. */
public final class AutoStableSetSolver implements Solver<ConflictGraph> {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "Bit-parallel branch and bound with greedy clique covers";
    }

    @Override
    public Class<ConflictGraph> instanceType() {
        return ConflictGraph.class;
    }

    @Override
    public Result solve(ConflictGraph instance, Options options, Budget budget) {
        return search(instance, budget, Long.MAX_VALUE);
    }

    static Result search(ConflictGraph instance, Budget budget, long mostNodes) {
        int[] vertices = Arrays.stream(
                        Permutations.sorted(instance.size(), IntComparator.comparingInt(instance::degree)))
                .filter(vertex -> instance.weight(vertex) > 0)
                .toArray();
        ColouringSearch search = new ColouringSearch(BitGraph.of(instance, vertices));
        long bound = search.run(budget, mostNodes);
        Solution solution = Solution.of(
                Arrays.stream(search.best()).map(i -> vertices[i]).sorted().toArray());
        return Result.of(Sense.MAXIMISE, solution, search.bestWeight(), bound).withNodes(search.nodes());
    }
}
