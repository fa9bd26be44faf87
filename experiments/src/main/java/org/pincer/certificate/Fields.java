package org.pincer.certificate;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;

/** Reads the parts of a witness strictly: one that is missing or of the wrong kind refutes it. */
final class Fields {
    private Fields() {}

    static JsonNode list(JsonNode parent, String name) {
        Refutation.unless(parent.path(name).isArray(), "the witness lacks the list '" + name + "'");
        return parent.path(name);
    }

    /** One of {@code size} things that count from 1, counted from 0. */
    static int index(JsonNode number, String what, int size) {
        boolean valid = number.isIntegralNumber()
                && number.canConvertToInt()
                && number.intValue() >= 1
                && number.intValue() <= size;
        if (!valid) {
            throw new Refutation("the instance has no " + what + " " + number);
        }
        return number.intValue() - 1;
    }

    static int[] indices(JsonNode parent, String name, String what, int size) {
        return list(parent, name)
                .valueStream()
                .mapToInt(number -> index(number, what, size))
                .toArray();
    }

    /** A whole number that is not negative, as a JSON number or a string. */
    static BigInteger natural(JsonNode number, String what) {
        if (!number.asText().matches("\\d{1,1000}")) {
            throw new Refutation(what + " must be a whole number that is not negative, not " + number);
        }
        return new BigInteger(number.asText());
    }

    static BigInteger denominator(JsonNode parent) {
        BigInteger denominator = natural(parent.path("denominator"), "a denominator");
        Refutation.unless(denominator.signum() > 0, "a denominator is 0");
        return denominator;
    }
}
