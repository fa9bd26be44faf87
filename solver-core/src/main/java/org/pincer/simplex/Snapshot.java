package org.pincer.simplex;

/** All that pivots change in a tableau, so that a few of them can be taken back without a new factorisation. */
final class Snapshot {
    private final int[] basic;
    private final int[] position;
    private final double[] basicValue;
    private final double[] weight;
    private final double[] reducedCost;
    private final double[] direction;
    private final double objective;
    private final long generation;
    private final int updates;

    Snapshot(Tableau tableau) {
        basic = tableau.basic.clone();
        position = tableau.position.clone();
        basicValue = tableau.basicValue.clone();
        weight = tableau.weight.clone();
        reducedCost = tableau.reducedCost.clone();
        direction = tableau.direction.clone();
        objective = tableau.objective;
        generation = tableau.generation;
        updates = tableau.factors.updates();
    }

    void restore(Tableau tableau) {
        System.arraycopy(basic, 0, tableau.basic, 0, basic.length);
        System.arraycopy(position, 0, tableau.position, 0, position.length);
        System.arraycopy(basicValue, 0, tableau.basicValue, 0, basicValue.length);
        System.arraycopy(weight, 0, tableau.weight, 0, weight.length);
        System.arraycopy(reducedCost, 0, tableau.reducedCost, 0, reducedCost.length);
        System.arraycopy(direction, 0, tableau.direction, 0, direction.length);
        tableau.objective = objective;
        if (tableau.generation == generation) {
            tableau.factors.keepUpdates(updates);
        } else {
            tableau.refactorise();
        }
    }
}
