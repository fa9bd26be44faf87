package org.pincer.stableset;

import org.pincer.api.Bound;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.api.Result;
import org.pincer.api.Sense;
import org.pincer.util.Tightening;

/**
 * The default bound for independent sets and cliques, {@code auto}: the tighter of a short exact search and a relaxed
 * diagram whose width falls with the size of the graph. Under a time limit the exact search goes on.
 */
public final class AutoStableSetBound implements Bound<ConflictGraph> {
    private static final long WORK = 200_000_000;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "The tighter of bdd and a short search, which goes on if there is a time limit";
    }

    @Override
    public Class<ConflictGraph> instanceType() {
        return ConflictGraph.class;
    }

    @Override
    public BoundResult compute(ConflictGraph instance, Options options, Budget budget) {
        long effort = Math.max(1, Math.min(2000, WORK / (1 + (long) instance.size() * instance.size())));
        Result search = AutoStableSetSolver.search(instance, budget, 10 * effort);
        BoundResult searched = BoundResult.of(search.upper().orElseThrow()).withDetail("nodes", search.nodes());
        if (search.status() == Result.Status.OPTIMAL) {
            return searched;
        }
        BoundResult diagram =
                new Diagram(BitGraph.of(instance), effort, VertexOrder.MIN_STATE, MergeRule.MIN_LP, 1).compile(budget);
        BoundResult root = diagram.value().orElseThrow() < searched.value().orElseThrow() ? diagram : searched;
        return Tightening.bySearch(
                Sense.MAXIMISE, root.withCutShort(budget.isSpent()), new AutoStableSetSolver(), instance, budget, 0);
    }
}
