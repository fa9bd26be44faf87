package org.pincer.api;

/** Input that cannot be used. The message is one line with the file, the line where there is one, and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    /** A fault that belongs to no file, such as an unknown option. */
    public InputException(String cause) {
        super(cause);
        this.line = 0;
    }

    /** A fault of a file as a whole. */
    public InputException(String file, String cause) {
        this(file + ": " + cause);
    }

    /** A fault at a line, counted from 1. */
    public InputException(String file, int line, String cause) {
        super(file + ": line " + line + ": " + cause);
        this.line = line;
    }

    /** The line at fault, or 0 if there is none. */
    public int line() {
        return line;
    }
}
