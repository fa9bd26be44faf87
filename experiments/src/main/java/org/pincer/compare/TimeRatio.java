package org.pincer.compare;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.pincer.report.Badge;
import org.pincer.support.Statistics;

/**
 * The head's time over the base's, with a 95% confidence interval.
 *
 * @param confirmed whether it comes from rounds that were made after a change was suspected
 */
public record TimeRatio(double ratio, double low, double high, int rounds, boolean confirmed) {
    /** Two JVMs can differ by this much on the same code. */
    static final double MARGIN = 1.2;

    static final int FEWEST_ROUNDS = 3;

    /** Student's interval on the logarithms. The unit is a round, since runs within one JVM are not independent. */
    static TimeRatio of(List<Double> ratios, boolean confirmed) {
        double[] logs = ratios.stream().mapToDouble(Math::log).toArray();
        double mean = Statistics.mean(Arrays.stream(logs));
        double quantile =
                logs.length < 2 ? Double.NaN : new TDistribution(logs.length - 1).inverseCumulativeProbability(0.975);
        double half = quantile * Statistics.deviation(Arrays.stream(logs)) / Math.sqrt(logs.length);
        return new TimeRatio(Math.exp(mean), Math.exp(mean - half), Math.exp(mean + half), logs.length, confirmed);
    }

    boolean isSuspicious() {
        return ratio > MARGIN || ratio < 1 / MARGIN;
    }

    public boolean isSlower() {
        return confirmed && low > threshold();
    }

    boolean isFaster() {
        return confirmed && high < 1 / threshold();
    }

    /** A few rounds can agree by chance, so they settle only a gross change. */
    private double threshold() {
        return rounds < 6 ? 2 : MARGIN;
    }

    Badge badge() {
        if (isSlower()) {
            return new Badge("slower", Badge.Tone.BAD);
        }
        return isFaster() ? new Badge("faster", Badge.Tone.GOOD) : new Badge("same", Badge.Tone.NEUTRAL);
    }
}
