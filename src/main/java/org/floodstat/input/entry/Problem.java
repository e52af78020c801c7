package org.floodstat.input.entry;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.floodstat.hydrology.Keyword;

/**
 * An error, a warning or a note about the input, to be shown to the user.
 *
 * @param place the file and line concerned
 * @param station the station concerned; empty if there is none
 * @param wording what is wrong and what to do about it
 * @param code names the kind of problem for a program, and stays the same from release to release
 */
public record Problem(
        Severity severity,
        SourceLocation place,
        String station,
        @JsonProperty("message") Message wording,
        String code) {
    /** The code of the note that a file names no unit, so that one was assumed. */
    public static final String ASSUMED_UNIT = "assumed-unit";

    /** The code of the problems that say why the guard has held input back. */
    public static final String HELD_BACK = "held-back";

    /** The code of a problem that has only an English text, as those have that the first release stored. */
    private static final String OTHER = "other";

    public Problem {
        code = code == null || code.isEmpty() ? OTHER : code;
    }

    /** A problem that has the code of its message. */
    public Problem(Severity severity, SourceLocation place, String station, Message wording) {
        this(severity, place, station, wording, wording.code());
    }

    /** A problem whose text is English only, for one that no report shows. */
    public Problem(Severity severity, SourceLocation place, String station, String message, String code) {
        this(severity, place, station, Message.verbatim(message), code);
    }

    public Problem(Severity severity, SourceLocation place, String station, String message) {
        this(severity, place, station, message, OTHER);
    }

    /** How serious a problem is. An error means that some input was rejected. */
    public enum Severity implements Keyword {
        NOTE,
        WARNING,
        ERROR
    }

    public static Problem note(SourceLocation location, String station, Message message) {
        return new Problem(Severity.NOTE, location, station, message);
    }

    public static Problem warning(SourceLocation location, String station, Message message) {
        return new Problem(Severity.WARNING, location, station, message);
    }

    public static Problem error(SourceLocation location, String station, Message message) {
        return new Problem(Severity.ERROR, location, station, message);
    }

    /** An error whose text is English only, for one that no report shows. */
    public static Problem error(SourceLocation location, String station, String message) {
        return new Problem(Severity.ERROR, location, station, message);
    }

    /** The message in English. */
    public String message() {
        return wording.toString();
    }

    /**
     * The problem on one line, as a compiler would print it. Control characters are replaced by spaces, so that those
     * in the input cannot reach the terminal.
     */
    @Override
    public String toString() {
        String where = place.file().isEmpty() ? "" : place + ": ";
        return (where + severity.key() + ": " + wording + (station.isEmpty() ? "" : " (station " + station + ")"))
                .replaceAll("\\p{Cc}", " ");
    }
}
