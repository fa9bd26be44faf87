package org.pincer.maxsat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.pincer.api.Budget;
import org.pincer.util.IntSets;
import org.pincer.util.Literals;
import org.pincer.util.WorkQueue;

/**
 * Finds the first upper bound: flips the best variable that was not flipped lately.
 *
 * <p>Source: the one-flip tabu search of Glover, Kochenberger and Alidaee for quadratic binary problems. Guarantee:
 * none. Cost: a flip looks at a window of at most {@value #WINDOW} variables, and at the clauses of the one it takes.
 */
final class TabuSearch {
    private static final int WINDOW = 256;

    private final ClauseLists lists;
    private final SplittableRandom random;
    /** The binary clauses of each literal. */
    private final int[][] clausesOf;
    /** For each literal, the weight of the clauses that nothing else satisfies. */
    private final long[] load;

    private final int[] trueLiteral;
    private final long[] tabuUntil;
    /** The variables that differ from the best assignment, so that recording a new best is cheap. */
    private final WorkQueue flipped;

    private final BitSet best = new BitSet();
    private long cost;
    private long bestCost;

    private TabuSearch(ClauseLists lists, long seed) {
        this.lists = lists;
        random = new SplittableRandom(seed);
        int[][] pairs = new int[lists.clauses()][];
        Arrays.setAll(pairs, clause -> new int[] {lists.first[clause], lists.second[clause]});
        clausesOf = IntSets.transpose(pairs, 2 * lists.variables);
        load = lists.units.clone();
        trueLiteral = new int[lists.variables];
        tabuUntil = new long[lists.variables];
        flipped = new WorkQueue(lists.variables);
        cost = lists.constant;
        for (int variable = 0; variable < lists.variables; variable++) {
            trueLiteral[variable] = Literals.negative(variable);
            cost += load[Literals.positive(variable)];
            addLoad(Literals.positive(variable), 1);
        }
        bestCost = cost;
    }

    /** Searches for a number of flips that suits the size of the formula. */
    static Assignment run(ClauseLists lists, Budget budget) {
        long flips = Math.min(100L * lists.variables, 200_000 + 5L * lists.variables);
        return new TabuSearch(lists, budget.seed()).search(flips, budget);
    }

    private Assignment search(long flips, Budget budget) {
        int tenure = Math.min(lists.variables / 10, 30) + 1;
        for (long step = 1; step <= flips && bestCost > lists.constant; step++) {
            if (step % 1024 == 0 && budget.isSpent()) {
                break;
            }
            int variable = choose(step);
            flip(variable);
            tabuUntil[variable] = step + tenure + random.nextInt(2 * tenure);
            if (cost < bestCost) {
                recordBest();
            }
        }
        return new Assignment(best, bestCost);
    }

    /** The window starts at a random place, which also breaks ties. */
    private int choose(long step) {
        int variable = random.nextInt(lists.variables);
        int chosen = variable;
        long leastChange = Long.MAX_VALUE;
        for (int seen = Math.min(WINDOW, lists.variables); seen > 0; seen--) {
            long change = change(variable);
            if (change < leastChange && (tabuUntil[variable] < step || cost + change < bestCost)) {
                leastChange = change;
                chosen = variable;
            }
            variable = variable + 1 == lists.variables ? 0 : variable + 1;
        }
        return chosen;
    }

    private long change(int variable) {
        return load[trueLiteral[variable]] - load[Literals.not(trueLiteral[variable])];
    }

    private void flip(int variable) {
        cost += change(variable);
        addLoad(trueLiteral[variable], 1);
        trueLiteral[variable] = Literals.not(trueLiteral[variable]);
        addLoad(trueLiteral[variable], -1);
        flipped.add(variable);
    }

    private void addLoad(int literal, int sign) {
        for (int clause : clausesOf[literal]) {
            load[lists.first[clause] ^ lists.second[clause] ^ literal] += sign * lists.weight[clause];
        }
    }

    private void recordBest() {
        bestCost = cost;
        while (!flipped.isEmpty()) {
            int variable = flipped.remove();
            best.set(variable, Literals.isPositive(trueLiteral[variable]));
        }
    }
}
