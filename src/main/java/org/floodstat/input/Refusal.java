package org.floodstat.input;

/** Stops the reading of a row, a sheet or a file. Whoever catches it makes a {@link Problem} of it. */
final class Refusal extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    private final int line;

    Refusal(String message) {
        this(0, message);
    }

    Refusal(int line, String message) {
        super(message, null, false, false);
        this.line = line;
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
