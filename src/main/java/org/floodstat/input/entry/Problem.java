package org.floodstat.input.entry;

import java.util.Objects;
import org.floodstat.hydrology.Keyword;

/**
 * An error, a warning or a note about the input, to be shown to the user.
 *
 * @param place the file and line concerned
 * @param station the station concerned; empty if there is none
 * @param code names the kind of problem for a program; empty if the kind has no name
 */
public record Problem(Severity severity, SourceLocation place, String station, String message, String code) {
    /** The code of the note that a file names no unit, so that one was assumed. */
    public static final String ASSUMED_UNIT = "assumed-unit";

    /** The code of the problems that say why the guard has held input back. */
    public static final String HELD_BACK = "held-back";

    /** Problems that the first release stored have no code. */
    public Problem {
        code = Objects.requireNonNullElse(code, "");
    }

    public Problem(Severity severity, SourceLocation place, String station, String message) {
        this(severity, place, station, message, "");
    }

    /** How serious a problem is. An error means that some input was rejected. */
    public enum Severity implements Keyword {
        NOTE,
        WARNING,
        ERROR
    }

    public static Problem note(SourceLocation location, String station, String message) {
        return new Problem(Severity.NOTE, location, station, message);
    }

    public static Problem warning(SourceLocation location, String station, String message) {
        return new Problem(Severity.WARNING, location, station, message);
    }

    public static Problem error(SourceLocation location, String station, String message) {
        return new Problem(Severity.ERROR, location, station, message);
    }

    /**
     * The problem on one line, as a compiler would print it. Control characters are replaced by spaces, so that those
     * in the input cannot reach the terminal.
     */
    @Override
    public String toString() {
        String where = place.file().isEmpty() ? "" : place + ": ";
        return (where + severity.key() + ": " + message + (station.isEmpty() ? "" : " (station " + station + ")"))
                .replaceAll("\\p{Cc}", " ");
    }
}
