package org.pincer.util;

/** A literal is twice its variable, plus one if it is negated. */
public final class Literals {
    private Literals() {}

    public static int positive(int variable) {
        return 2 * variable;
    }

    public static int negative(int variable) {
        return 2 * variable + 1;
    }

    public static int of(int variable, boolean value) {
        return value ? positive(variable) : negative(variable);
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static int variable(int literal) {
        return literal >> 1;
    }

    public static boolean isPositive(int literal) {
        return (literal & 1) == 0;
    }

    /** 1 for a positive literal, -1 for a negative one. */
    public static int sign(int literal) {
        return 1 - 2 * (literal & 1);
    }

    /** The literal of the same sign on another variable. */
    public static int rename(int literal, int variable) {
        return 2 * variable + (literal & 1);
    }

    /** From the DIMACS convention: variables count from 1, and a minus sign negates. */
    public static int fromSigned(int signed, int variables) {
        if (signed == 0 || signed > variables || signed < -variables) {
            throw new IllegalArgumentException(signed + " is no literal of the variables 1 to " + variables);
        }
        return of(Math.abs(signed) - 1, signed > 0);
    }

    public static int toSigned(int literal) {
        return sign(literal) * (variable(literal) + 1);
    }
}
