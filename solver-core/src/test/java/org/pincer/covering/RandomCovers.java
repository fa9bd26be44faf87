package org.pincer.covering;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small covering problems with every awkward feature: empty rows, tautologies, and costs that are zero, negative or huge. */
final class RandomCovers {
    private RandomCovers() {}

    static CoverInstance of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int columns = random.nextInt(12);
        long[] costs = switch (random.nextInt(5)) {
            case 0 -> random.longs(columns, -3, 6).toArray();
            case 1 -> random.longs(columns, 1, 10).toArray();
            case 2 -> random.longs(columns, 1L << 58, (1L << 58) + 9).toArray();
            default -> random.longs(columns, 1, 2).toArray();
        };
        CoverInstance.Builder builder =
                CoverInstance.builder().addColumns(costs).addConstant(random.nextInt(3) - 1L);
        double negative = random.nextInt(3) * 0.2;
        for (int rows = random.nextInt(30); rows > 0 && columns > 0; rows--) {
            int length = random.nextInt(40) == 0 ? random.nextInt(2) : 2 + random.nextInt(3);
            builder.addRow(IntStream.range(0, length)
                    .map(i -> (1 + random.nextInt(columns)) * (random.nextDouble() < negative ? -1 : 1))
                    .toArray());
        }
        return builder.build();
    }
}
