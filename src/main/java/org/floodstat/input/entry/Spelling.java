package org.floodstat.input.entry;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the known name that a misspelt one stands for. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 100;

    /** Shorter names differ by a letter or two from too many others. */
    private static final int SHORTEST_FOR_ONE_ERROR = 4;

    private static final int SHORTEST_FOR_TWO_ERRORS = 6;

    private Spelling() {}

    /** The name with the least Levenshtein distance from the text. There must be at least one name. */
    public static String nearest(String text, Collection<String> names) {
        return Collections.min(names, Comparator.comparingInt(name -> distance(text, name)));
    }

    /** Whether the text is likely the name with a typing error. It must begin alike, so "altitude" is not "latitude". */
    public static boolean isNear(String text, String name) {
        int allowed = name.length() >= SHORTEST_FOR_TWO_ERRORS ? 2 : name.length() >= SHORTEST_FOR_ONE_ERROR ? 1 : 0;
        return text.regionMatches(true, 0, name, 0, 1) && distance(text, name) <= allowed;
    }

    private static int distance(String text, String name) {
        String typed =
                text.substring(0, Math.min(LONGEST_COMPARED, text.length())).toLowerCase(Locale.ROOT);
        return LevenshteinDistance.getDefaultInstance().apply(typed, name.toLowerCase(Locale.ROOT));
    }
}
