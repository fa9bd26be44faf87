package org.pincer.covering;

import org.pincer.api.Bound;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.api.Sense;
import org.pincer.util.Tightening;

/**
 * The default covering bound, {@code auto}: {@link LprBound}, and under a time limit also what the exact search proves
 * in the time that is left.
 */
public final class AutoCoverBound implements Bound<CoverInstance> {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "lpr, tightened by the exact search if there is a time limit";
    }

    @Override
    public Class<CoverInstance> instanceType() {
        return CoverInstance.class;
    }

    @Override
    public BoundResult compute(CoverInstance instance, Options options, Budget budget) {
        BoundResult root = new LprBound().compute(instance, Options.defaults(), budget);
        return Tightening.bySearch(Sense.MINIMISE, root, new AutoCoverSolver(), instance, budget);
    }
}
