package org.pincer.stableset.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pincer.api.Progress;
import org.pincer.graph.Graph;
import org.pincer.search.WorkCounter;
import org.pincer.stableset.ConflictGraph;
import org.pincer.stableset.common.BitGraph;
import org.pincer.stableset.common.Cancellation;
import org.pincer.stableset.common.SetAndBound;

/**
 * The top level of the exact search. A sparse graph is reduced to its {@link GraphKernel} and split into connected
 * components. Each component gets its {@link InitialBounds}.
 * If a gap remains, a small or dense component goes to a {@link DenseSolver}. On a large and sparse one, the search
 * branches on a vertex and reduces both children again, and pauses now and then for a {@link LocalSearch}. Threads share
 * the children through {@link WaitingBranches}.
 *
 * <p>Guarantee: the bound is always valid, and with {@link #solveExactly} it is the optimum unless the work is spent.
 */
public final class BranchAndReduce {
    /** From this density on, the reductions find next to nothing. */
    public static final double MIN_DENSE = 0.08;

    /** Above this density the complement is so sparse that {@link SparseCliqueSearch} is the faster method. */
    private static final double NEARLY_COMPLETE = 0.96;

    /** With more vertices than this, the conflicts are not listed if their complement is the smaller graph. */
    private static final int MAX_COMPLEMENTED_VERTICES = 10_000;

    /** Up to this size, a component is solved faster on a bit matrix than by further reductions, however sparse. */
    private static final int MAX_SMALL_VERTICES = 150;

    /** Under a time limit, a larger component is left to the local search, since no tree would finish. */
    private static final int MAX_BRANCHED_VERTICES = 20_000;

    /** The branching seldom ends on a larger component than this, so local search gets far more of the time there. */
    private static final int MAX_PROMISING_VERTICES = 2000;

    /** At each pause, local search gets one part in this many of the work so far: on a promising component, and on others. */
    private static final int RARE_LOCAL_SEARCH_DIVISOR = 50;

    private static final int FREQUENT_LOCAL_SEARCH_DIVISOR = 2;

    /** Solves or bounds a component that fits a bit matrix. */
    public interface DenseSolver {
        /** Improves on {@code start}. Only sets that are heavier than the threshold are of interest. */
        SetAndBound improve(Graph component, SetAndBound start, long threshold, WorkCounter work);
    }

    private final WorkCounter work;
    private final LongAdder nodes;
    private final DenseSolver denseSolver;

    private final WaitingBranches waiting;

    /** The search adds the number of its nodes to {@code nodes}. */
    public BranchAndReduce(WorkCounter work, LongAdder nodes, DenseSolver denseSolver) {
        this(work, nodes, denseSolver, new WaitingBranches());
    }

    private BranchAndReduce(WorkCounter work, LongAdder nodes, DenseSolver denseSolver, WaitingBranches waiting) {
        this.waiting = waiting;
        this.work = work;
        this.nodes = nodes;
        this.denseSolver = denseSolver;
    }

    /** Finds a heaviest independent set, with {@link DenseSearch} for the dense components. */
    public static SetAndBound solveExactly(ConflictGraph instance, WorkCounter work, LongAdder nodes) {
        DenseSolver exact = (component, start, threshold, componentWork) ->
                DenseSearch.improve(component, start, threshold, componentWork, nodes);
        return new BranchAndReduce(work, nodes, exact).solve(instance);
    }

    public SetAndBound solve(ConflictGraph instance) {
        boolean complementIsSmaller = instance.density() > 0.5;
        if (instance.density() > NEARLY_COMPLETE
                || (complementIsSmaller && instance.size() > MAX_COMPLEMENTED_VERTICES)) {
            return new SparseCliqueSearch(instance.complement().toGraph()).run(work, nodes);
        }
        Graph graph = instance.toGraph();
        if (instance.density() < MIN_DENSE) {
            return reduceAndSolve(graph, 0, true);
        }
        int[] positive = IntStream.range(0, graph.size())
                .filter(vertex -> graph.weight(vertex) > 0)
                .toArray();
        return solveComponent(subgraph(graph, positive), 0, true).renumbered(positive);
    }

    /**
     * Looks for a set heavier than a threshold. The largest component goes last, so that it only has to beat what the
     * reductions and the other components leave of the threshold.
     */
    private SetAndBound reduceAndSolve(Graph whole, long threshold, boolean isRoot) {
        nodes.increment();
        GraphKernel kernel = isRoot ? GraphKernel.withLpRule(whole, work) : new GraphKernel(whole, work);
        if (Cancellation.isRequested()) {
            return SetAndBound.EMPTY.tightenedTo(totalPositiveWeight(whole));
        }
        Graph graph = kernel.graph();
        List<int[]> components = graph.components().stream()
                .sorted(Comparator.comparingInt(members -> members.length))
                .toList();
        IntList vertices = new IntArrayList();
        long weight = 0;
        long bound = 0;
        for (int i = 0; i < components.size(); i++) {
            int[] members = components.get(i);
            boolean isLast = i == components.size() - 1;
            long componentThreshold = isLast ? threshold - kernel.offset() - bound : 0;
            Progress progress =
                    isLast ? progressPlus(kernel.offset() + weight, kernel.offset() + bound) : Progress.NONE;
            BranchAndReduce search = isRoot ? using(work.part(budget -> budget.withProgress(progress))) : this;
            SetAndBound part = search.solveComponent(subgraph(graph, members), componentThreshold, isRoot);
            vertices.addAll(part.renumbered(members).vertices());
            weight += part.weight();
            bound += part.bound();
        }
        return kernel.lift(new SetAndBound(weight, vertices, bound));
    }

    /** Turns an interval for the last component into one for the whole graph. */
    private Progress progressPlus(long weightOfRest, long boundOfRest) {
        return (lower, upper) -> work.budget().reportProgress(weightOfRest + lower, boundOfRest + upper);
    }

    private BranchAndReduce using(WorkCounter otherWork) {
        return new BranchAndReduce(otherWork, nodes, denseSolver, waiting);
    }

    private SetAndBound solveComponent(Graph graph, long threshold, boolean isRoot) {
        if (Cancellation.isRequested()) {
            return SetAndBound.EMPTY.tightenedTo(totalPositiveWeight(graph));
        }
        // Below the root the threshold already comes from a good set, so a quick bound is enough.
        SetAndBound best = isRoot || work.isSpent()
                ? InitialBounds.of(graph, work)
                : SetAndBound.EMPTY.tightenedTo(CliquePartition.bound(graph, threshold, 1, work));
        if (best.isOptimalOrAtMost(threshold) || work.isSpent()) {
            return best;
        }
        work.budget().reportProgress(best.weight(), best.bound());
        boolean isDense = new ConflictGraph(graph, false).density() >= MIN_DENSE;
        if (graph.size() <= MAX_SMALL_VERTICES || (isDense && graph.size() <= BitGraph.MAX_VERTICES)) {
            return denseSolver.improve(graph, best, threshold, work);
        }
        if (graph.size() > MAX_BRANCHED_VERTICES && work.budget().timeLeft().isPresent()) {
            return InitialBounds.improveUntilTimeLimit(graph, best, work);
        }
        return isRoot ? branchBesideLocalSearch(graph, best) : branch(graph, best, threshold);
    }

    /** The branching starts again whenever local search finds a heavier set, since that prunes far more. */
    private SetAndBound branchBesideLocalSearch(Graph graph, SetAndBound start) {
        LocalSearch localSearch = new LocalSearch(graph, start);
        int divisor = graph.size() > MAX_PROMISING_VERTICES ? FREQUENT_LOCAL_SEARCH_DIVISOR : RARE_LOCAL_SEARCH_DIVISOR;
        // Below the root, threads share only whole branches, and an interval holds only for its own subproblem.
        WorkCounter belowRoot = work.part(budget -> budget.withThreads(1).withProgress(Progress.NONE));
        SetAndBound best = start;
        while (!best.isOptimal() && !work.isSpent()) {
            long known = best.weight();
            WorkCounter branching = SideTurns.during(
                    belowRoot,
                    done -> localSearch.run(done / divisor, work.budget()),
                    () -> localSearch.best().weight() > known);
            SetAndBound from = best;
            best = waiting.share(work.threads(), () -> using(branching).branch(graph, from, 0))
                    .combine(localSearch.best());
            work.budget().reportProgress(best.weight(), best.bound());
        }
        return best;
    }

    /** Branches on a vertex of highest degree: first the sets without it, and then those with it. */
    private SetAndBound branch(Graph graph, SetAndBound start, long threshold) {
        int vertex = IntStream.range(0, graph.size())
                .reduce((a, b) -> graph.neighbours(b).length > graph.neighbours(a).length ? b : a)
                .orElseThrow();
        long toBeat = Math.max(threshold, start.weight());
        WaitingBranches.WaitingBranch second = waiting.offer(() -> solveWith(graph, vertex, toBeat));
        SetAndBound without = solveWithout(graph, vertex, toBeat);
        if (!second.withdraw()) {
            return start.combine(without.or(second.await()));
        }
        SetAndBound best = start.combine(without.or(SetAndBound.EMPTY));
        if (work.isSpent() || best.isOptimalOrAtMost(threshold)) {
            return best;
        }
        return best.combine(without.or(solveWith(graph, vertex, Math.max(toBeat, best.weight()))));
    }

    private SetAndBound solveWithout(Graph graph, int vertex, long threshold) {
        return solveAmong(graph, other -> other != vertex, threshold);
    }

    private SetAndBound solveWith(Graph graph, int vertex, long threshold) {
        long weight = graph.weight(vertex);
        SetAndBound rest =
                solveAmong(graph, other -> other != vertex && !graph.adjacent(vertex, other), threshold - weight);
        IntList vertices = new IntArrayList(rest.vertices());
        vertices.add(vertex);
        return new SetAndBound(rest.weight() + weight, vertices, rest.bound() + weight);
    }

    private SetAndBound solveAmong(Graph graph, IntPredicate isKept, long threshold) {
        int[] members = IntStream.range(0, graph.size()).filter(isKept).toArray();
        return reduceAndSolve(graph.induced(members), threshold, false).renumbered(members);
    }

    private static Graph subgraph(Graph graph, int[] members) {
        return members.length == graph.size() ? graph : graph.induced(members);
    }

    private static long totalPositiveWeight(Graph graph) {
        return IntStream.range(0, graph.size())
                .mapToLong(vertex -> Math.max(0, graph.weight(vertex)))
                .sum();
    }
}
