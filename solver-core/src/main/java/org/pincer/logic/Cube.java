package org.pincer.logic;

/**
 * A line of a PLA.
 *
 * @param inputs 0, 1 or - for each input
 * @param outputs 0, 1, - or ~ for each output
 */
public record Cube(String inputs, String outputs) {
    @Override
    public String toString() {
        return inputs + " " + outputs;
    }
}
