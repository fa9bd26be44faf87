package org.pincer.certificate;

/** The reason why a certificate does not prove what it claims. */
public final class Refutation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refutation(String reason) {
        super(reason);
    }

    static void unless(boolean condition, String reason) {
        if (!condition) {
            throw new Refutation(reason);
        }
    }
}
