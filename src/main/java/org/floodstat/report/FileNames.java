package org.floodstat.report;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Makes file names from ids. They are safe on every system and in every link, and differ for different ids even where
 * the file system ignores case.
 */
public final class FileNames {
    private static final Pattern SAFE = Pattern.compile("\\p{Alnum}([-\\w]|\\.(?=\\w)){0,79}");
    private static final Pattern RESERVED = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Set<String> ambiguous = new HashSet<>();

    public FileNames(Collection<String> ids) {
        Set<String> seen = new HashSet<>();
        ids.stream()
                .map(id -> id.toLowerCase(Locale.ROOT))
                .filter(id -> !seen.add(id))
                .forEach(ambiguous::add);
    }

    /** Whether Windows takes a file of this name for a device, whatever its extension. */
    public static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    /** The id itself where it is safe. Otherwise its letters and digits, followed by a tilde and a checksum. */
    public String of(String id) {
        if (id.length() <= 80
                && SAFE.matcher(id).matches()
                && !isReserved(id)
                && !ambiguous.contains(id.toLowerCase(Locale.ROOT))) {
            return id;
        }
        String rest = Normalizer.normalize(id, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\P{Alnum}+", "_");
        // UTF-8 has no bytes for half a surrogate pair, so ids that differ only in one would share a checksum.
        String distinct = PrintableText.encodable(id).equals(id) ? id : StringEscapeUtils.escapeJava(id);
        return rest.substring(0, Math.min(40, rest.length())) + "~"
                + DigestUtils.sha256Hex(distinct).substring(0, 16);
    }
}
