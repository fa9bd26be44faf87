package org.pincer.certificate;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Arrays;
import org.pincer.stableset.ConflictGraph;

/**
 * Checks a witness of the kind {@code set-prices}. An independent set has at most one vertex of a clique and half of a
 * cycle, so it weighs at most the price of those capacities, plus the weight that the prices leave unpaid.
 */
final class SetPricesChecker {
    private SetPricesChecker() {}

    /** The upper bound that the witness proves. */
    static BigInteger check(ConflictGraph graph, JsonNode witness) {
        Refutation.unless(Fields.list(witness, "reductions").isEmpty(), "this kind of witness has no reductions");
        BigInteger denominator = Fields.denominator(witness);
        BigInteger[] unpaid = new BigInteger[graph.size()];
        Arrays.setAll(unpaid, vertex -> BigInteger.valueOf(graph.weight(vertex)).multiply(denominator));
        BigInteger total = BigInteger.ZERO;
        for (JsonNode set : Fields.list(witness, "sets")) {
            boolean isClique = set.has("clique");
            int[] vertices = Fields.indices(set, isClique ? "clique" : "cycle", "vertex", graph.size());
            BigInteger price = Fields.natural(set.path("price"), "a price");
            int capacity = isClique ? cliqueCapacity(graph, vertices) : cycleCapacity(graph, vertices);
            total = total.add(price.multiply(BigInteger.valueOf(capacity)));
            for (int vertex : vertices) {
                unpaid[vertex] = unpaid[vertex].subtract(price);
            }
        }
        for (BigInteger rest : unpaid) {
            total = total.add(rest.max(BigInteger.ZERO));
        }
        return total.divide(denominator);
    }

    private static int cliqueCapacity(ConflictGraph graph, int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                requireConflict(graph, vertices[j], vertices[i]);
            }
        }
        return 1;
    }

    /** This holds for a closed walk too, with a vertex counted as often as it is passed. */
    private static int cycleCapacity(ConflictGraph graph, int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            requireConflict(graph, vertices[i], vertices[(i + 1) % vertices.length]);
        }
        return vertices.length / 2;
    }

    private static void requireConflict(ConflictGraph graph, int u, int v) {
        if (!graph.conflicts(u, v)) {
            throw new Refutation(
                    "a set relies on a conflict of vertices " + (u + 1) + " and " + (v + 1) + ", and there is none");
        }
    }
}
