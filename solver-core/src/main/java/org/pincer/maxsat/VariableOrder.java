package org.pincer.maxsat;

import org.pincer.util.Literals;
import org.pincer.util.Permutations;

/** The fixed order in which Figure 1 takes the variables. The paper does not name one, and it matters greatly. */
enum VariableOrder {
    /** The order of the file. */
    INPUT,
    /** By falling weight of binary clauses. */
    OCCURRENCES;

    int[] of(ClauseLists lists) {
        if (this == INPUT) {
            return Permutations.identity(lists.variables);
        }
        long[] occurrences = new long[lists.variables];
        for (int clause = 0; clause < lists.clauses(); clause++) {
            occurrences[Literals.variable(lists.first[clause])] += lists.weight[clause];
            occurrences[Literals.variable(lists.second[clause])] += lists.weight[clause];
        }
        return Permutations.sorted(lists.variables, (a, b) -> Long.compare(occurrences[b], occurrences[a]));
    }
}
