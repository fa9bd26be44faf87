package org.pincer.covering;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pincer.api.Budget;
import org.pincer.api.Result;
import org.pincer.covering.NodeLps.Inherited;
import org.pincer.util.Literals;

/** The recursion of {@link BcuSolver}. Each step looks for a cover that is cheaper than its cut-off. */
final class BcuSearch {
    private static final double INTEGRAL = 1e-5;

    private final BcuSettings settings;
    private final Budget budget;
    private final NodeLps lps;
    private final SubproblemCache cache = new SubproblemCache();
    private long nodes = 1;

    BcuSearch(BcuSettings settings, Budget budget) {
        this.settings = settings;
        this.budget = budget;
        this.lps = new NodeLps(settings, budget);
    }

    Result run(NormalForm form) {
        Outcome outcome = solve(reducer(form.matrix()), Outcome.INFINITY, Optional.empty());
        Result result = outcome.toResult(form).withNodes(nodes);
        return settings.bound() == BcuSettings.NodeBound.MIS
                ? result
                : result.withDetail("pivots", lps.pivots())
                        .withDetail("simplex", lps.simplex().name().toLowerCase(Locale.ROOT));
    }

    private Outcome solve(Reducer node, long cutOff, Optional<Inherited> lp) {
        if (node.reduce(budget).isInfeasible()) {
            return Outcome.none(Outcome.INFINITY);
        }
        if (node.cost() >= cutOff) {
            return Outcome.none(node.cost());
        }
        Outcome rest = solveCore(node.core(), cutOff - node.cost(), lp.map(old -> old.choosing(node.chosen())));
        return Outcome.sum(List.of(Outcome.fixed(node.cost(), node.chosen()), rest));
    }

    /** Gimpel's reduction and a split into components both make matrices that the inherited LP does not describe. */
    private Outcome solveCore(Matrix core, long cutOff, Optional<Inherited> lp) {
        if (core.rows() == 0) {
            return Outcome.fixed(0, IntList.of());
        }

        Optional<Gimpel> gimpel = settings.gimpel() && !budget.isSpent() ? Gimpel.find(core) : Optional.empty();
        if (gimpel.isPresent()) {
            return gimpel.get()
                    .lift(solve(
                            reducer(gimpel.get().reduced()),
                            cutOff - gimpel.get().cost(),
                            Optional.empty()));
        }
        List<Matrix> blocks = settings.components() ? core.components() : List.of(core);
        if (settings.bound() == BcuSettings.NodeBound.MIS) {
            return Components.solve(blocks, cutOff, cached(this::boundByMis));
        }
        lps.chooseSimplex(core);
        return blocks.size() == 1
                ? boundByLp(blocks.get(0), cutOff, lp)
                : Components.solve(blocks, cutOff, cached((block, limit) -> boundByLp(block, limit, Optional.empty())));
    }

    /** The paper's BCU has no cache, though its section IV proposes one. Without it, apex4.a meets the same components again and again. */
    private Components.Search cached(Components.Search search) {
        return settings.cache() ? (block, limit) -> cache.solve(block, limit, search) : search;
    }

    private Outcome boundByLp(Matrix matrix, long cutOff, Optional<Inherited> lp) {
        if (budget.isSpent()) {
            return Rounding.atOnce(matrix);
        }
        NodeLps.Relaxed relaxed = lps.solve(matrix, cutOff, lp);
        Outcome known = Outcome.none(relaxed.bound());
        if (known.settles(cutOff)) {
            return known;
        }
        IntPredicate fractional = column -> Math.abs(relaxed.value().applyAsDouble(column) - 0.5) < 0.5 - INTEGRAL;
        if (IntStream.range(0, matrix.columns()).anyMatch(fractional)) {
            return branch(matrix, branchingColumn(matrix, fractional), known, cutOff, relaxed.heritage());
        }
        // The paper stops here. An integral point ends the branch only if the safe bound confirms it.
        IntPredicate chosen = column -> relaxed.value().applyAsDouble(column) > 0.5;
        Outcome best = settings.integral() ? known.and(Outcome.of(matrix, chosen)) : known;
        return best.settles(cutOff)
                ? best
                : branch(matrix, branchingColumn(matrix, chosen), best, cutOff, relaxed.heritage());
    }

    private Outcome boundByMis(Matrix matrix, long cutOff) {
        long[] prices = IndependentRows.prices(matrix);
        Outcome known = Outcome.none(Arrays.stream(prices).sum());
        if (known.settles(cutOff)) {
            return known;
        }
        int[] hopeless = settings.limit() ? beyondLimit(matrix, prices, cutOff - known.lower()) : new int[0];
        if (hopeless.length == 0) {
            return branch(matrix, branchingColumn(matrix, column -> true), known, cutOff, Optional.empty());
        }
        Reducer without = reducer(matrix);
        Arrays.stream(hopeless).forEach(column -> without.assign(Literals.negative(column)));
        return known.and(solve(without, cutOff, Optional.empty()).or(Outcome.none(cutOff)));
    }

    /** Coudert and Madre's limit lower bound: a column that meets no independent row adds its whole cost. */
    private static int[] beyondLimit(Matrix matrix, long[] prices, long room) {
        return IntStream.range(0, matrix.columns())
                .filter(column -> matrix.cost(column) >= room)
                .filter(column -> Arrays.stream(matrix.rowsWith(Literals.positive(column)))
                        .allMatch(row -> prices[row] == 0))
                .toArray();
    }

    private Outcome branch(Matrix matrix, int column, Outcome known, long cutOff, Optional<Inherited> lp) {
        if (isStopped()) {
            return known.and(Rounding.atOnce(matrix));
        }
        nodes++;
        Outcome with = solve(reducer(matrix).assign(Literals.positive(column)), Math.min(cutOff, known.cost()), lp);
        Outcome soFar = known.and(with.or(known));
        if (soFar.settles(cutOff) || isStopped()) {
            return soFar;
        }
        nodes++;
        return known.and(
                with.or(solve(reducer(matrix).assign(Literals.negative(column)), Math.min(cutOff, soFar.cost()), lp)));
    }

    /**
     * The paper names the ingredients of its measure but not the formula. As in Rudell's, a row is worth its cheapest
     * cover, shared among its other columns, and a column is worth its rows over its cost.
     */
    private int branchingColumn(Matrix matrix, IntPredicate eligible) {
        double[] worth = new double[matrix.columns()];
        for (int row = 0; settings.measure() && row < matrix.rows(); row++) {
            double share = (double) matrix.cheapest(row) / Math.max(1, matrix.row(row).length - 1);
            for (int literal : matrix.row(row)) {
                if (Literals.isPositive(literal)) {
                    worth[Literals.variable(literal)] +=
                            share / (double) Math.max(1, matrix.cost(Literals.variable(literal)));
                }
            }
        }
        return IntStream.range(0, worth.length)
                .filter(eligible)
                .reduce((a, b) -> worth[b] > worth[a] ? b : a)
                .orElse(0);
    }

    private boolean isStopped() {
        return nodes >= settings.nodes() || budget.isSpent();
    }

    private Reducer reducer(Matrix matrix) {
        return new Reducer(matrix, settings.rules());
    }
}
