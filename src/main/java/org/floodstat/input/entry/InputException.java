package org.floodstat.input.entry;

/**
 * Bad input that stops the reading of a row, a sheet or a file. The code that catches it reports it as a {@link
 * Problem}. It has no stack trace, because a file may raise one in every row.
 */
public final class InputException extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    /** How much of the input is rejected. */
    private enum Scope {
        /** The cell, row, sheet or file that was being read. */
        CURRENT_PART,
        /** The whole file, even if the fault was found in a single row. */
        WHOLE_FILE,
        /** The table, which is not of the expected kind. In a workbook, the other sheets may still be of use. */
        UNRECOGNISED_TABLE
    }

    private final transient Message reason;
    private final int line;
    private final Scope scope;

    public InputException(Message message) {
        this(0, message);
    }

    public InputException(int line, Message message) {
        this(line, message, Scope.CURRENT_PART);
    }

    private InputException(int line, Message message, Scope scope) {
        super(null, null, false, false);
        this.reason = message;
        this.line = line;
        this.scope = scope;
    }

    /** An exception that rejects the whole file. */
    public static InputException ofFile(Message message) {
        return new InputException(0, message, Scope.WHOLE_FILE);
    }

    /** An exception for a workbook that is damaged in the given way. */
    public static InputException damaged(Message detail) {
        return new InputException(Message.of("damaged-file", Message.of("quoted", detail)));
    }

    /** An exception for a table that is not of the expected kind. */
    public static InputException unrecognised(int line, Message message) {
        return new InputException(line, message, Scope.UNRECOGNISED_TABLE);
    }

    public boolean concernsWholeFile() {
        return scope == Scope.WHOLE_FILE;
    }

    public boolean isUnrecognised() {
        return scope == Scope.UNRECOGNISED_TABLE;
    }

    /** The line of the fault, counted from 1, or 0 if it is not known. */
    public int line() {
        return line;
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }

    /** Puts text from the input in quotation marks for a message, and shortens it if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }
}
