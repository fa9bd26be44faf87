package org.pincer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.pincer.api.Budget;

class TimeShareTest {
    @Test
    void aPartGetsItsFractionOfTheTimeAndCountsTowardsTheWhole() {
        WorkCounter whole = WorkCounter.of(Budget.unlimited().withTimeLimit(Duration.ofDays(100)));
        WorkCounter part = TimeShare.of(whole, 0.1);
        part.add(7);

        assertThat(part.budget().timeLeft().orElseThrow()).isBetween(Duration.ofDays(9), Duration.ofDays(10));
        assertThat(whole.count()).isEqualTo(7);
    }

    @Test
    void aRunWithoutTimeLimitGetsNone() {
        assertThat(TimeShare.of(Budget.unlimited(), 0.1).timeLeft()).isEmpty();
    }
}
