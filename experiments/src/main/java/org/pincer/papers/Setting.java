package org.pincer.papers;

import java.util.List;
import java.util.function.Function;
import org.pincer.data.DataFolder;

/**
 * What an experiment's plan depends on.
 *
 * @param extraBounds the bounds of a problem that the user brought, which join the tables
 */
public record Setting(Scale scale, DataFolder data, Function<String, List<String>> extraBounds) {
    /** How much of a paper's design is run. */
    public enum Scale {
        /** A stated subset that takes at most a minute on two cores. */
        QUICK,
        FULL
    }

    public boolean isFull() {
        return scale == Scale.FULL;
    }
}
