package org.pincer.certificate;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pincer.covering.CoverInstance;

/**
 * Checks a witness of the kind {@code row-prices}. By weak duality, the columns of a component cost at least the price
 * of its rows' demands, less whatever the prices overcharge a column; and that cost is a whole number.
 */
final class RowPricesChecker {
    private RowPricesChecker() {}

    /** The lower bound that the witness proves, or empty if it proves that there is no cover. */
    static Optional<BigInteger> check(CoverInstance instance, JsonNode witness) {
        ReducedCover cover = new ReducedCover(instance);
        for (JsonNode step : Fields.list(witness, "reductions")) {
            try {
                cover.apply(step);
            } catch (Refutation e) {
                throw new Refutation("the reduction " + step + " does not apply: " + e.getMessage());
            }
        }
        BigInteger bound = cover.paid();
        Set<Integer> usedColumns = new HashSet<>();
        for (JsonNode component : Fields.list(witness, "components")) {
            bound = bound.add(bound(cover, component, usedColumns));
        }
        return cover.isInfeasible() ? Optional.empty() : Optional.of(bound);
    }

    private static BigInteger bound(ReducedCover cover, JsonNode component, Set<Integer> usedColumns) {
        JsonNode rows = Fields.list(component, "rows");
        JsonNode prices = Fields.list(component, "prices");
        Refutation.unless(rows.size() == prices.size(), "a component does not have one price for each row");
        BigInteger denominator = Fields.denominator(component);
        Map<Integer, BigInteger> charges = new HashMap<>();
        BigInteger total = BigInteger.ZERO;
        for (int i = 0; i < rows.size(); i++) {
            BigInteger price = Fields.natural(prices.get(i), "a price");
            total = total.add(price);
            for (int literal : cover.row(rows.get(i))) {
                charges.merge(Math.abs(literal), literal > 0 ? price : price.negate(), BigInteger::add);
                total = literal > 0 ? total : total.subtract(price);
            }
        }
        for (Map.Entry<Integer, BigInteger> charge : charges.entrySet()) {
            Refutation.unless(usedColumns.add(charge.getKey()), "two components share column " + charge.getKey());
            BigInteger overcharge =
                    charge.getValue().subtract(cover.cost(charge.getKey()).multiply(denominator));
            total = total.subtract(overcharge.max(BigInteger.ZERO));
        }
        return new BigDecimal(total)
                .divide(new BigDecimal(denominator), 0, RoundingMode.CEILING)
                .toBigIntegerExact();
    }
}
