package org.floodstat.input.agency.europe;

import java.util.List;
import java.util.regex.Pattern;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Qualifier;

/** The words by which an agency says how far it has checked a value, such as "Geprueft" or "Rohdaten". */
final class ReleaseStatus {
    private static final Pattern INVALID = Pattern.compile(
            "(?i)ung(ü|ue|.)?ltig|gesperrt|verworfen|fehlerhaft|unplausibel|invalid[eo]?\\b|non valid[eo]\\b|rejected|rejet|scartat");
    private static final Pattern UNCHECKED = Pattern.compile(
            "(?i)roh|provisor|provisoi|provision|provvisor|vorl(ä|ae|.)?ufig|ungepr|\\bnicht\\b|\\bnot?n?\\b|\\braw\\b|brut|grezz|uncheck|unvalid");
    private static final Pattern CHECKED =
            Pattern.compile("(?i)gepr(ü|ue|.)?ft|valid|freigegeben|definiti|checked|contr[ôo]l|good");

    // The rows of a series nearly all have the same status, so the latest one is remembered.
    private String latest = "";
    private List<QualityMark> latestMarks = List.of();

    /** The marks of a value with this status. A checked value has none. */
    List<QualityMark> marks(String status) {
        if (!status.equals(latest)) {
            latest = status;
            latestMarks = interpret(status);
        }
        return latestMarks;
    }

    private static List<QualityMark> interpret(String status) {
        if (INVALID.matcher(status).find()) {
            return List.of(QualityMark.of(status, Qualifier.REJECTED));
        }
        if (UNCHECKED.matcher(status).find()) {
            return List.of(QualityMark.note(status, Message.of("provisional")));
        }
        return status.isEmpty() || CHECKED.matcher(status).find()
                ? List.of()
                : List.of(QualityMark.unknown(status, true));
    }
}
