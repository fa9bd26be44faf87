package org.pincer.covering;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.pincer.lp.SafeDual;

/**
 * A dual solution of a matrix's relaxation: row {@code i} has the price {@code numerators(i) / denominator}.
 *
 * @param bound the lower bound that the prices prove
 * @param unrounded the same before its ceiling was taken
 */
record RowPrices(long bound, double unrounded, IntFunction<BigInteger> numerators, BigInteger denominator) {

    /** Whole prices on unate rows, which together overcharge no column. */
    static RowPrices whole(long[] prices) {
        long sum = Arrays.stream(prices).sum();
        return new RowPrices(sum, (double) sum, row -> BigInteger.valueOf(prices[row]), BigInteger.ONE);
    }

    /** A dual that an engine left half-way can be worse than none, since no cost is negative. */
    static RowPrices of(SafeDual dual) {
        return dual.ceiling() < 0
                ? new RowPrices(0, 0, row -> BigInteger.ZERO, BigInteger.ONE)
                : new RowPrices(dual.ceiling(), dual.value(), dual::multiplier, SafeDual.denominator());
    }
}
