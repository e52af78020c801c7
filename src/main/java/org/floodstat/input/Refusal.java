package org.floodstat.input;

/** Stops the reading of a row, a sheet or a file. Whoever catches it makes a {@link Problem} of it. */
final class Refusal extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    private enum Reach {
        /** Whatever was being read. */
        HERE,
        /** The whole file, even if it was met in a row. */
        FILE,
        /** The table is not of the kind that was looked for. */
        UNRECOGNISED
    }

    private final int line;
    private final Reach reach;

    Refusal(String message) {
        this(0, message);
    }

    Refusal(int line, String message) {
        this(line, message, Reach.HERE);
    }

    private Refusal(int line, String message, Reach reach) {
        super(message, null, false, false);
        this.line = line;
        this.reach = reach;
    }

    static Refusal ofFile(String message) {
        return new Refusal(0, message, Reach.FILE);
    }

    static Refusal unrecognised(int line, String message) {
        return new Refusal(line, message, Reach.UNRECOGNISED);
    }

    boolean isOfFile() {
        return reach == Reach.FILE;
    }

    boolean isUnrecognised() {
        return reach == Reach.UNRECOGNISED;
    }

    int line() {
        return line;
    }

    String reason() {
        return String.valueOf(getMessage());
    }

    static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }
}
