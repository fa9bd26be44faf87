package org.pincer.check;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.pincer.api.InputException;
import org.pincer.api.Problem;
import org.pincer.check.Sketch.Constraint;
import org.pincer.covering.CoverInstance;
import org.pincer.maxsat.Formula;
import org.pincer.stableset.ConflictGraph;

/** For each type of instance: how a small one is drawn, built from a sketch, and solved by trying everything. */
enum Family {
    COVERS(CoverInstance.class) {
        @Override
        Sketch draw(Dice dice) {
            int size = dice.size();
            double negative = dice.pick(0, 0, 0.15, 0.4);
            double units = dice.pick(0, 0, 0.1);
            return new Sketch(
                    dice.weights(size, true),
                    dice.constraints(size, 3 * size, () -> dice.length(units, 4), negative, () -> 1));
        }

        @Override
        Object build(Sketch sketch) {
            CoverInstance.Builder builder = CoverInstance.builder();
            sketch.weights().forEach(builder::addColumns);
            sketch.constraints().forEach(row -> builder.addRow(row.array()));
            return builder.build();
        }

        @Override
        OptionalLong optimum(Sketch sketch) {
            return satisfying(sketch, sketch.constraints())
                    .mapToLong(sketch::weightOf)
                    .min();
        }
    },

    /** An edge is the constraint that one of its ends is left out. Any other constraint is passed over. */
    GRAPHS(ConflictGraph.class) {
        @Override
        Sketch draw(Dice dice) {
            int size = dice.size();
            int draws = (int) (dice.pick(0.2, 0.4, 0.8, 1.5) * size * size);
            return new Sketch(dice.weights(size, true), dice.constraints(size, draws, () -> 2, 1, () -> 1));
        }

        @Override
        Object build(Sketch sketch) {
            ConflictGraph.Builder builder = ConflictGraph.builder(sketch.size());
            IntStream.range(0, sketch.size())
                    .forEach(
                            vertex -> builder.setWeight(vertex, sketch.weights().get(vertex)));
            edges(sketch)
                    .forEach(edge -> builder.addEdge(
                            -edge.literals().get(0) - 1, -edge.literals().get(1) - 1));
            return builder.build();
        }

        @Override
        OptionalLong optimum(Sketch sketch) {
            return satisfying(sketch, edges(sketch)).mapToLong(sketch::weightOf).max();
        }

        private List<Constraint> edges(Sketch sketch) {
            return sketch.constraints().stream()
                    .filter(edge -> Set.copyOf(edge.literals()).size() == 2)
                    .toList();
        }
    },

    FORMULAS(Formula.class) {
        @Override
        Sketch draw(Dice dice) {
            int size = dice.size();
            double units = dice.pick(0, 0.2, 0.4);
            double hard = dice.pick(0, 0, 0, 0.3);
            LongSupplier soft = dice.weigher(false);
            LongSupplier weight = () -> dice.chance(hard) ? -1 : soft.getAsLong();
            return new Sketch(
                    Collections.nCopies(size, 1L),
                    dice.constraints(size, 6 * size, () -> dice.length(units, 2), 0.5, weight));
        }

        @Override
        Object build(Sketch sketch) {
            Formula.Builder builder = Formula.builder(sketch.size());
            for (Constraint clause : sketch.constraints()) {
                if (clause.weight() < 0) {
                    builder.addHard(clause.array());
                } else {
                    builder.addSoft(clause.weight(), clause.array());
                }
            }
            return builder.build();
        }

        @Override
        OptionalLong optimum(Sketch sketch) {
            List<Constraint> hard = sketch.constraints().stream()
                    .filter(clause -> clause.weight() < 0)
                    .toList();
            return satisfying(sketch, hard)
                    .mapToLong(mask -> sketch.constraints().stream()
                            .filter(clause -> !clause.isSatisfiedBy(mask))
                            .mapToLong(Constraint::weight)
                            .sum())
                    .min();
        }
    };

    private final Class<?> instanceType;

    Family(Class<?> instanceType) {
        this.instanceType = instanceType;
    }

    static Family of(Problem<?> problem) {
        return Arrays.stream(values())
                .filter(family -> family.instanceType.equals(problem.instanceType()))
                .findFirst()
                .orElseThrow(() -> new InputException("check has no brute force for " + problem.name()));
    }

    abstract Sketch draw(Dice dice);

    abstract Object build(Sketch sketch);

    /** Empty if the instance is infeasible. */
    abstract OptionalLong optimum(Sketch sketch);

    private static IntStream satisfying(Sketch sketch, List<Constraint> constraints) {
        return IntStream.range(0, 1 << sketch.size())
                .filter(mask -> constraints.stream().allMatch(constraint -> constraint.isSatisfiedBy(mask)));
    }
}
