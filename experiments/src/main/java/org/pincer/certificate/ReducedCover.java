package org.pincer.certificate;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pincer.covering.CoverInstance;

/**
 * A covering problem on which a certificate's reductions are replayed, each after its premise has been confirmed. A
 * column of negative cost is first replaced by its complement, and a row with a column in both signs is dropped.
 */
final class ReducedCover {
    private final BigInteger[] costs;
    private final boolean[] fixed;
    /** The signed literals that are left in each row that is left. */
    private final Map<Integer, Set<Integer>> rows = new HashMap<>();

    private final Map<Integer, Set<Integer>> rowsByLiteral = new HashMap<>();
    private final int rowCount;
    private BigInteger paid;
    private boolean infeasible;

    ReducedCover(CoverInstance instance) {
        rowCount = instance.rows();
        fixed = new boolean[instance.columns()];
        costs = new BigInteger[instance.columns()];
        paid = BigInteger.valueOf(instance.constant());
        for (int column = 0; column < costs.length; column++) {
            costs[column] = BigInteger.valueOf(instance.cost(column)).abs();
            paid = paid.add(BigInteger.valueOf(Math.min(0, instance.cost(column))));
        }
        for (int row = 0; row < rowCount; row++) {
            Set<Integer> literals = Arrays.stream(instance.row(row))
                    .mapToObj(literal -> instance.cost(Math.abs(literal) - 1) < 0 ? -literal : literal)
                    .collect(Collectors.toCollection(HashSet::new));
            if (literals.stream().noneMatch(literal -> literals.contains(-literal))) {
                add(row, literals);
            }
        }
    }

    boolean isInfeasible() {
        return infeasible;
    }

    /** The cost of what is fixed. */
    BigInteger paid() {
        return paid;
    }

    /** The cost of a column, counted from 1. */
    BigInteger cost(int column) {
        return costs[column - 1];
    }

    /** The literals that are left in the row that a certificate names. */
    Set<Integer> row(JsonNode number) {
        Set<Integer> literals = rows.get(Fields.index(number, "row", rowCount));
        if (literals == null) {
            throw new Refutation("row " + number + " is gone by then");
        }
        return literals;
    }

    void apply(JsonNode step) {
        switch (step.path("rule").asText()) {
            case "essential" -> essential(row(step.path("row")));
            case "empty-row" -> emptyRow(row(step.path("row")));
            case "dominated-row" -> dominatedRow(step.path("row"), step.path("by"));
            case "dominated-column" -> dominatedColumn(column(step.path("column")), column(step.path("by")));
            case "useless-column" -> uselessColumn(column(step.path("column")));
            case "free-column" -> freeColumn(column(step.path("column")));
            default -> throw new Refutation("there is no such rule");
        }
    }

    private void essential(Set<Integer> literals) {
        Refutation.unless(literals.size() == 1, "the row has " + literals.size() + " literals left, not one");
        makeTrue(literals.iterator().next());
    }

    private void emptyRow(Set<Integer> literals) {
        Refutation.unless(literals.isEmpty(), "the row is not empty");
        infeasible = true;
    }

    private void dominatedRow(JsonNode row, JsonNode by) {
        Refutation.unless(
                row(row).containsAll(row(by)) && row.intValue() != by.intValue(),
                "the one row does not imply the other");
        remove(row.intValue() - 1);
    }

    private void dominatedColumn(int column, int by) {
        Refutation.unless(
                column != by && cost(by).compareTo(cost(column)) <= 0,
                "the dominating column is dearer, or the same one");
        Refutation.unless(rowsWith(by).containsAll(rowsWith(column)), "the dominating column misses one of the rows");
        Refutation.unless(rowsWith(-column).containsAll(rowsWith(-by)), "the dominating column harms another row");
        makeTrue(-column);
    }

    private void uselessColumn(int column) {
        Refutation.unless(rowsWith(column).isEmpty(), "the column still satisfies a row");
        makeTrue(-column);
    }

    private void freeColumn(int column) {
        Refutation.unless(
                cost(column).signum() == 0 && rowsWith(-column).isEmpty(), "the column has a cost, or harms a row");
        makeTrue(column);
    }

    private int column(JsonNode number) {
        int index = Fields.index(number, "column", costs.length);
        Refutation.unless(!fixed[index], "the column is fixed by then");
        return index + 1;
    }

    private void makeTrue(int literal) {
        fixed[Math.abs(literal) - 1] = true;
        paid = literal > 0 ? paid.add(cost(literal)) : paid;
        List.copyOf(rowsWith(literal)).forEach(this::remove);
        rowsWith(-literal).forEach(row -> requireNonNull(rows.get(row)).remove(-literal));
        rowsWith(-literal).clear();
    }

    private void add(int row, Set<Integer> literals) {
        rows.put(row, literals);
        literals.forEach(literal -> rowsWith(literal).add(row));
    }

    private void remove(int row) {
        requireNonNull(rows.remove(row)).forEach(literal -> rowsWith(literal).remove(row));
    }

    private Set<Integer> rowsWith(int literal) {
        return rowsByLiteral.computeIfAbsent(literal, key -> new HashSet<>());
    }
}
