package org.pincer.api;

import java.util.Map;
import java.util.OptionalLong;

/** A bound on the optimum, or the finding that there is no solution. */
public final class BoundResult {
    private final OptionalLong value;
    private final boolean cutShort;
    private final Map<String, Object> details;

    private BoundResult(OptionalLong value, boolean cutShort, Map<String, Object> details) {
        this.value = value;
        this.cutShort = cutShort;
        this.details = details;
    }

    public static BoundResult of(long value) {
        return new BoundResult(OptionalLong.of(value), false, Map.of());
    }

    public static BoundResult infeasible() {
        return new BoundResult(OptionalLong.empty(), false, Map.of());
    }

    /** Says whether the budget ended the work early, so that the bound holds but may not repeat. */
    public BoundResult withCutShort(boolean cutShort) {
        return new BoundResult(value, cutShort, details);
    }

    /** Adds a number, truth value or string about the run. A count of work is called {@code nodes}. */
    public BoundResult withDetail(String name, Object detail) {
        return new BoundResult(value, cutShort, Details.with(details, name, detail));
    }

    /** The bound, or empty if the instance was proved infeasible. */
    public OptionalLong value() {
        return value;
    }

    public boolean isCutShort() {
        return cutShort;
    }

    public Map<String, Object> details() {
        return details;
    }

    @Override
    public String toString() {
        return value.isPresent() ? Long.toString(value.getAsLong()) : "infeasible";
    }
}
