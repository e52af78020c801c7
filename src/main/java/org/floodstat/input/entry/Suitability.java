package org.floodstat.input.entry;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a station's record may be lent for, as the UK National River Flow Archive rates it. A station that is not rated
 * suits both purposes.
 *
 * @param pooling whether its rare floods are measured well enough for pooling groups and regions
 * @param indexFlood whether its median flood, QMED, is measured well enough for the index-flood model
 */
public record Suitability(boolean pooling, boolean indexFlood) {
    public static final Suitability BOTH = new Suitability(true, true);

    /** An agency's file gives the ratings under this prefix, followed by "pooling" or "qmed". */
    public static final String KEY_PREFIX = "suitable_for_";

    /** The headings of a rating, without spaces. The prefix "feh" is that of the archive's list of stations. */
    private static final Pattern HEADING =
            Pattern.compile("(?:(?:is)?suit(?:able|ability)(?:for)?|feh)?(pooling|qmed)(?:suit(?:able|ability))?");

    /** Reads yes or no in its usual spellings. */
    public static Optional<Boolean> answer(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.matches("y|yes|t|true|1(\\.0+)?|oui|ja|si|suitable|include")) {
            return Optional.of(true);
        }
        return word.matches("n|no|f|false|0(\\.0+)?|non|nein|unsuitable|not suitable|exclude")
                ? Optional.of(false)
                : Optional.empty();
    }

    /** Whether a column of numbers holds ratings as 0 and 1, and so is no descriptor. A bare "qmed" is the flood. */
    public static boolean isRating(String numberKey) {
        return !numberKey.equals("qmed")
                && HEADING.matcher(numberKey.replace("_", "")).matches();
    }

    public static Suitability of(StationMetadata metadata) {
        // In the archive's list, a station of the class "pooling" need not be marked for QMED as well.
        boolean ofPoolingClass =
                cell(metadata, "feh_pooling").flatMap(Suitability::answer).orElse(false);
        return new Suitability(rating(metadata, "pooling"), ofPoolingClass || rating(metadata, "qmed"));
    }

    /** Another heading than the agency's own key can only be from the station table, which takes precedence. */
    private static boolean rating(StationMetadata metadata, String purpose) {
        return Stream.concat(
                        metadata.texts().keySet().stream(),
                        metadata.numbers().keySet().stream().filter(key -> key.contains(purpose) && isRating(key)))
                .filter(key -> key.contains(purpose)
                        && HEADING.matcher(key.replace("_", "")).matches())
                .sorted(Comparator.comparing(key -> key.equals(KEY_PREFIX + purpose)))
                .flatMap(key -> cell(metadata, key).flatMap(Suitability::answer).stream())
                .findFirst()
                .orElse(true);
    }

    private static Optional<String> cell(StationMetadata metadata, String key) {
        return Optional.ofNullable(metadata.texts().get(key))
                .or(() -> Optional.ofNullable(metadata.numbers().get(key)).map(String::valueOf));
    }
}
