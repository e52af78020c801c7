package org.floodstat.job.frequency;

/**
 * The fingerprint of a station's stored result, whose three parts have the same length.
 *
 * @param values stands for the values of its entries and for the settings, which decide its analysis
 * @param record stands for its assembled record with all notes and problems, but not for the lines of the files
 * @param source stands for its stored entries with their lines, and can be taken without decoding them
 */
record StationFingerprint(String values, String record, String source) {
    /** Parts a stored fingerprint. Where there is none, all parts are empty. */
    static StationFingerprint parse(String text) {
        int third = text.length() / 3;
        return new StationFingerprint(
                text.substring(0, third), text.substring(third, 2 * third), text.substring(2 * third));
    }

    String text() {
        return values + record + source;
    }
}
