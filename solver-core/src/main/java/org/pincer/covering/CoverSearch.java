package org.pincer.covering;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.pincer.api.Budget;
import org.pincer.lp.LpEngine;
import org.pincer.lp.LpSolution;
import org.pincer.util.Literals;
import org.pincer.util.Permutations;

/**
 * Depth-first branch and bound with the reductions, components and the LP bound at every node.
 *
 * <p>Source: the outline of section III-D of Liao and Devadas, "Solving Covering Problems Using LPR-Based Lower
 * Bounds". It branches on the fractional column of largest LP value, and solves each LP afresh.
 *
 * <p>Guarantee: exact. Cost: exponential, with one LP a node.
 */
final class CoverSearch {
    static final long INFINITY = Long.MAX_VALUE;

    /**
     * The best cover of a subproblem that is cheaper than its cut-off, and a lower bound on all its covers.
     *
     * @param cost {@link #INFINITY} if no such cover was found
     */
    record Outcome(long lower, long cost, IntList columns) {
        static Outcome none(long lower) {
            return new Outcome(lower, INFINITY, IntList.of());
        }

        Outcome plus(Outcome other) {
            IntList both = new IntArrayList(columns);
            both.addAll(other.columns);
            return new Outcome(add(lower, other.lower), add(cost, other.cost), both);
        }

        /** The outcome of a problem that splits into this case and another. */
        Outcome or(Outcome other) {
            Outcome cheaper = other.cost < cost ? other : this;
            return new Outcome(Math.min(lower, other.lower), cheaper.cost, cheaper.columns);
        }

        private static long add(long a, long b) {
            return a == INFINITY || b == INFINITY ? INFINITY : a + b;
        }
    }

    private final Budget budget;
    private long nodes;

    CoverSearch(Budget budget) {
        this.budget = budget;
    }

    long nodes() {
        return nodes;
    }

    Outcome solve(Reducer node, long cutOff) {
        nodes++;
        if (node.reduce(budget).isInfeasible()) {
            return Outcome.none(INFINITY);
        }
        Outcome total = new Outcome(node.cost(), node.cost(), node.chosen());
        for (Matrix component : node.core().components()) {
            if (total.lower() >= cutOff) {
                return Outcome.none(total.lower());
            }
            total = total.plus(solveComponent(component, cutOff - total.lower()));
        }
        return total;
    }

    private Outcome solveComponent(Matrix matrix, long cutOff) {
        long greedyBound = Arrays.stream(DualAscentBound.prices(matrix)).sum();
        if (greedyBound >= cutOff) {
            return Outcome.none(greedyBound);
        }
        LpSolution relaxed = LpEngine.AUTO.solve(matrix.relaxation(), budget);
        long lower = Math.max(greedyBound, relaxed.dual().ceiling());
        if (lower >= cutOff) {
            return Outcome.none(lower);
        }
        Outcome best = round(matrix, relaxed, lower);
        if (best.cost() > lower && !budget.isSpent()) {
            Outcome branched = branch(matrix, branchingColumn(matrix, relaxed), Math.min(cutOff, best.cost()), lower);
            Outcome cheaper = best.or(branched);
            return new Outcome(Math.max(lower, branched.lower()), cheaper.cost(), cheaper.columns());
        }
        return best;
    }

    private Outcome branch(Matrix matrix, int column, long cutOff, long lower) {
        Outcome with = solve(new Reducer(matrix).assign(Literals.positive(column)), cutOff);
        if (with.cost() == lower || budget.isSpent()) {
            return with.or(Outcome.none(lower));
        }
        return with.or(solve(new Reducer(matrix).assign(Literals.negative(column)), Math.min(cutOff, with.cost())));
    }

    /** Rejects the columns in order of rising LP value, and lets essentiality choose the ones that must stay. */
    private static Outcome round(Matrix matrix, LpSolution relaxed, long lower) {
        Reducer dive = new Reducer(matrix);
        IntComparator byValue = (a, b) -> Double.compare(relaxed.primal(a), relaxed.primal(b));
        for (int column : Permutations.sorted(matrix.columns(), byValue)) {
            if (dive.isFree(Literals.negative(column))
                    && dive.assign(Literals.negative(column)).propagate().isInfeasible()) {
                return Outcome.none(lower);
            }
        }
        return new Outcome(lower, dive.cost(), dive.chosen());
    }

    private static int branchingColumn(Matrix matrix, LpSolution relaxed) {
        int best = 0;
        double bestValue = 0;
        for (int column = 0; column < matrix.columns(); column++) {
            double value = relaxed.primal(column);
            if (value > bestValue && value < 1 - 1e-6) {
                best = column;
                bestValue = value;
            }
        }
        return best;
    }
}
