package org.floodstat.input.agency;

import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Qualifier;
import org.jspecify.annotations.Nullable;

/**
 * What an agency says about one of its values, such as that it is an estimate.
 *
 * @param code the mark as the file writes it, by which the option {@code reject} may name it
 * @param meaning a few words that can follow "values are", by which that option may name it too
 * @param qualifier how the mark qualifies a peak; null if it only becomes the peak's note
 * @param doubtful whether the user is warned of such values, and not just told
 */
public record QualityMark(
        String code, Message meaning, @Nullable Qualifier qualifier, boolean doubtful) {
    /** Marks an annual or monthly maximum that is the largest daily mean, and not the instantaneous peak. */
    public static final QualityMark OF_DAILY_MEANS = of("", Qualifier.DAILY_MEAN);

    public static QualityMark of(String code, Qualifier qualifier) {
        return new QualityMark(code, qualifier.meaning(), qualifier, false);
    }

    public static QualityMark estimated(String code) {
        return new QualityMark(code, Message.of("estimated"), Qualifier.ESTIMATE, false);
    }

    public static QualityMark note(String code, Message meaning) {
        return new QualityMark(code, meaning, null, false);
    }

    public static QualityMark doubt(String code, Message meaning) {
        return new QualityMark(code, meaning, null, true);
    }

    /** A mark whose meaning is not known. */
    public static QualityMark unknown(String code, boolean doubtful) {
        return new QualityMark(code, Message.of("marked-as", InputException.quote(code)), null, doubtful);
    }
}
