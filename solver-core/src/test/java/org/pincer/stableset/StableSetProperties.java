package org.pincer.stableset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Result;
import org.pincer.api.Solution;
import org.pincer.api.Source;
import org.pincer.testing.Oracle;
import org.pincer.util.Bits;
import org.pincer.util.Permutations;
import org.pincer.util.Selection;

class StableSetProperties {
    private static final IndependentSetProblem PROBLEM = new IndependentSetProblem();

    @Property(tries = 300, seed = "1")
    void everyMethodAgreesWithBruteForce(@ForAll long seed) {
        ConflictGraph graph = RandomGraphs.of(seed);
        List<String> bounds = new ArrayList<>();
        for (String order : List.of("min-state", "mpd", "random", "input")) {
            for (String merge : List.of("min-lp", "min-size", "random")) {
                bounds.add("bdd:width=" + (1 + Math.floorMod(seed, 4)) + ",order=" + order + ",merge=" + merge);
            }
        }
        Oracle.assertSound(
                PROBLEM,
                graph,
                Oracle.optimum(PROBLEM, graph, graph.size()),
                bounds,
                List.of("bdd-bnb:width=1", "bdd-bnb:width=3"));
    }

    /** The local search and the clique partition settle most small graphs, and would hide a search that is wrong. */
    @Property(tries = 300, seed = "7")
    void eachExactSearchAgreesWithTheExactDiagram(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ConflictGraph drawn = RandomGraphs.of(random.nextInt(20, 45), random.nextDouble(0.05, 0.8), random);
        long optimum = Oracle.bound(PROBLEM, "bdd:width=unlimited", drawn);
        int[] useful = IntStream.range(0, drawn.size())
                .filter(vertex -> drawn.weight(vertex) > 0)
                .toArray();
        DenseSearch dense = new DenseSearch(BitGraph.of(drawn, useful), new LongAdder());
        assertThat(dense.run(0, Budget.unlimited()).bound()).isEqualTo(optimum);
        assertThat(PROBLEM.evaluate(
                        drawn,
                        dense.run(optimum - 1, Budget.unlimited())
                                .mapped(useful)
                                .toResult()
                                .solution()
                                .orElseThrow()))
                .hasValue(optimum);
        assertThat(new SparseCliqueSearch(drawn.complement().toGraph())
                        .run(Budget.unlimited(), new LongAdder())
                        .bound())
                .isEqualTo(optimum);
        assertThat(Oracle.bound(PROBLEM, "clique-lp-cuts", drawn))
                .isBetween(optimum, Oracle.bound(PROBLEM, "clique-lp", drawn));
    }

    @Property(tries = 1500, seed = "8")
    void reductionsKeepTheOptimumAndGiveBackASolution(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ConflictGraph graph = RandomGraphs.of(random.nextInt(26), random.nextDouble(0.05, 0.35), random);
        Kernel kernel = new Kernel(graph.toGraph(), Budget.unlimited());
        Result lifted = kernel.lift(
                        new DenseSearch(BitGraph.of(new ConflictGraph(kernel.graph(), false)), new LongAdder())
                                .run(0, Budget.unlimited()))
                .toResult();
        assertThat(PROBLEM.evaluate(graph, lifted.solution().orElseThrow()))
                .isEqualTo(lifted.upper())
                .hasValue(Oracle.bound(PROBLEM, "bdd:width=unlimited", graph));
    }

    @Property(tries = 6, seed = "9")
    void branchAndReduceAgreesWithTheDenseSearch(@ForAll long seed) {
        ConflictGraph graph =
                PROBLEM.generate("sparse:vertices=175,edges=480,max-weight=" + (1 + 3 * (seed & 1)), seed);
        long optimum = new DenseSearch(BitGraph.of(graph), new LongAdder())
                .run(0, Budget.unlimited().withThreads(2))
                .bound();
        assertThat(Oracle.REGISTRY.solver(PROBLEM, "auto").run(graph).upper()).hasValue(optimum);
        Oracle.assertHolds(
                Oracle.REGISTRY.solver(PROBLEM, "auto").run(graph, Oracle.endingAfter(300)), OptionalLong.of(optimum));
        assertThat(Oracle.bound(PROBLEM, "auto", graph)).isGreaterThanOrEqualTo(optimum);
    }

    @Property(tries = 200, seed = "10")
    void anIntervalGraphHasWidth1(@ForAll long seed) {
        ConflictGraph graph = PROBLEM.generate("interval:vertices=" + (2 + Math.floorMod(seed, 60)), seed);
        assertThat(Oracle.REGISTRY
                        .bound(PROBLEM, "bdd:width=unlimited,order=interval")
                        .run(graph)
                        .details())
                .containsEntry("width", 1);
    }

    @Property(tries = 100, seed = "11")
    void aDrawnDiagramHasAPathForEachIndependentSet(@ForAll long seed) {
        ConflictGraph graph = RandomGraphs.of(seed);
        long sets = LongStream.range(0, 1L << graph.size())
                .filter(mask -> PROBLEM.evaluate(graph, Solution.of(BitSet.valueOf(new long[] {mask})))
                        .isPresent())
                .count();
        assertThat(drawnPaths(graph, "unlimited")).isEqualTo(sets);
        assertThat(drawnPaths(graph, "2")).isGreaterThanOrEqualTo(sets);
    }

    /** Arcs are written with their heads, in the order of those. */
    private static long drawnPaths(ConflictGraph graph, String width) {
        String dot = (String) Oracle.REGISTRY
                .bound(PROBLEM, "bdd:dot=true,width=" + width)
                .run(graph)
                .details()
                .get("dot");
        TreeMap<Integer, Long> paths = new TreeMap<>(Map.of(0, 1L));
        Pattern.compile("n(\\d+) -> n(\\d+)")
                .matcher(dot)
                .results()
                .forEach(arc -> paths.merge(
                        Integer.valueOf(arc.group(2)), paths.get(Integer.valueOf(arc.group(1))), Long::sum));
        return paths.lastEntry().getValue();
    }

    @Property(tries = 200, seed = "2")
    void theExactDiagramGivesTheOptimum(@ForAll long seed, @ForAll VertexOrder order) {
        ConflictGraph graph = RandomGraphs.of(seed);
        BoundResult exact = new Relaxation(Long.MAX_VALUE, order, MergeRule.MIN_LP)
                .compile(
                        BitGraph.of(graph),
                        Bits.full(graph.size()),
                        Budget.unlimited().withSeed(seed),
                        Optional.empty());
        assertThat(exact.value()).isEqualTo(Oracle.optimum(PROBLEM, graph, graph.size()));
        assertThat(exact.details()).containsEntry("exact", true);
    }

    @Property(tries = 15, seed = "3")
    void diagramAndSearchAgreeOnStatesOfSeveralWords(@ForAll long seed) {
        ConflictGraph graph = RandomGraphs.of(140, 0.7, new SplittableRandom(seed));
        long optimum =
                Oracle.REGISTRY.solver(PROBLEM, "auto").run(graph).upper().orElseThrow();
        assertThat(Oracle.bound(PROBLEM, "bdd:width=unlimited", graph)).isEqualTo(optimum);
        BoundResult narrow = Oracle.REGISTRY.bound(PROBLEM, "bdd:width=7").run(graph);
        assertThat(narrow.value().orElseThrow()).isGreaterThanOrEqualTo(optimum);
        assertThat(narrow.details()).containsEntry("width", 7);
        BoundResult stopped = Oracle.REGISTRY.bound(PROBLEM, "bdd").run(graph, Oracle.endingAfter(60));
        assertThat(stopped.isCutShort()).isTrue();
        assertThat(stopped.value().orElseThrow()).isGreaterThanOrEqualTo(optimum);
    }

    @Property(tries = 30, seed = "4")
    void thePoolBehavesAsAMapFromStatesToLengths(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        NodePool pool = new NodePool(70);
        Map<BitSet, Long> twin = new HashMap<>();
        Layer layer = new Layer(2);
        for (int round = 0; round < 12; round++) {
            for (int i = 0; i < 400; i++) {
                long[] state = {random.nextLong(1, 64) << 58, random.nextLong(32)};
                long length = random.nextLong(100);
                pool.offer(state, length, Paths.EMPTY);
                twin.merge(BitSet.valueOf(state), length, Math::max);
            }
            int vertex = 58 + random.nextInt(11);
            long holders =
                    twin.keySet().stream().filter(state -> state.get(vertex)).count();
            assertThat(pool.counts().totals()[vertex]).isEqualTo(holders);
            pool.extract(vertex, layer);
            assertThat(layer.size()).isEqualTo(holders);
            for (int node = 0; node < layer.size(); node++) {
                long[] state = new long[2];
                layer.copyState(node, state);
                assertThat(twin.remove(BitSet.valueOf(state))).isEqualTo(layer.length(node));
            }
        }
    }

    @Property(tries = 300, seed = "5")
    void selectionMarksWhatASortWould(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 1 + random.nextInt(40);
        long[] first = random.longs(size, 0, 5).toArray();
        long[] second = random.longs(size, 0, 3).toArray();
        int count = 1 + random.nextInt(size);
        int[] order =
                Permutations.sorted(size, (a, b) -> Long.compare(3 * first[a] + second[a], 3 * first[b] + second[b]));
        boolean[] marked = Selection.smallest(first, second, count);
        assertThat(IntStream.range(0, size).filter(i -> marked[i]).toArray())
                .containsExactlyInAnyOrder(Arrays.copyOf(order, count));
    }

    @Property(tries = 100, seed = "6")
    void aCliqueIsAnIndependentSetOfTheComplement(@ForAll long seed) {
        ConflictGraph graph = RandomGraphs.of(seed);
        CliqueProblem clique = new CliqueProblem();
        ConflictGraph read = clique.read(Source.ofText("complement", Oracle.text(PROBLEM, graph.complement())));
        assertThat(Oracle.optimum(clique, read, graph.size())).isEqualTo(Oracle.optimum(PROBLEM, graph, graph.size()));
    }
}
