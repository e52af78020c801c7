package org.floodstat.input.agency.europe;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.PlainText;

/** The keys and values in the header of an export. A key is compared as {@link PlainText}, without its spaces. */
final class HeaderFields {
    private static final Pattern AROUND_VALUE = Pattern.compile("^[\\s;,|\"]++|(?<![\\s;,|\"])[\\s;,|\"]++$");

    private final Map<String, String> values = new LinkedHashMap<>();

    /** Splits a line at its first colon, and drops the delimiters and quotation marks around the value. */
    static Map.Entry<String, String> split(String line) {
        int colon = line.indexOf(':');
        return Map.entry(
                key(line.substring(0, Math.max(0, colon))),
                AROUND_VALUE.matcher(line.substring(colon + 1)).replaceAll(""));
    }

    static String key(String text) {
        return PlainText.of(text).replace(" ", "");
    }

    /** Keeps a value, unless the header is already longer than any real one. */
    void put(String key, String value) {
        if (values.size() < Limits.HEAD_ROWS && key.length() + value.length() <= Limits.TEXT_CHARACTERS) {
            values.put(key, value);
        }
    }

    /** The first value that is not empty and whose key matches the regular expression, or else an empty text. */
    String get(String key) {
        Pattern pattern = Pattern.compile(key);
        return values.entrySet().stream()
                .filter(field -> !field.getValue().isEmpty()
                        && pattern.matcher(field.getKey()).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    void clear() {
        values.clear();
    }
}
