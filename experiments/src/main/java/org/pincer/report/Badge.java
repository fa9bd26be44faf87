package org.pincer.report;

/** A cell that is a verdict, which a page colours. */
public record Badge(String text, Tone tone) {
    /** How welcome the verdict is. */
    public enum Tone {
        GOOD,
        BAD,
        NEUTRAL
    }

    @Override
    public String toString() {
        return text;
    }
}
