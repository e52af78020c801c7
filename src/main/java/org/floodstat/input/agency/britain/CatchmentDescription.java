package org.floodstat.input.agency.britain;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Suitability;
import org.floodstat.input.file.ReadContext;

/** The names, descriptors and suitability of one catchment, which .CD3 and XML files give under the same keys. */
final class CatchmentDescription {
    private final ReadContext context;
    private final AgencyValueParser values;
    private final Map<String, String> texts = new TreeMap<>();
    private final Map<String, Double> numbers = new TreeMap<>();

    CatchmentDescription(ReadContext context, AgencyValueParser values) {
        this.context = context;
        this.values = values;
    }

    /** The key of a descriptor or a section: "RMED-1H" and "rmed_1h" have the same. */
    static String key(String name) {
        return PlainText.of(name.toLowerCase(Locale.ROOT)).replace(' ', '_');
    }

    void putText(String key, String text) {
        texts.put(key, text);
    }

    /** Keeps a descriptor. The area that counts is that of the digital terrain model. */
    void putNumber(String key, String text) {
        if (numbers.size() == Limits.COLUMNS) {
            throw InputException.ofFile(Message.of("too-many-descriptors", Limits.COLUMNS));
        }
        numbers.put(
                key.equals("dtm_area") || key.equals("area") ? StationMetadata.AREA : key, values.number(text, key));
    }

    void putCentroid(String grid, String x, String y, String station, SourceLocation location) {
        if (grid.equalsIgnoreCase("GB")) {
            putNumber(StationMetadata.X, x);
            putNumber(StationMetadata.Y, y);
        } else {
            context.report(Problem.note(location, station, Message.of("centroid-off-grid")));
        }
    }

    /** Keeps whether the station suits a purpose, "pooling" or "qmed", unless that is known already. */
    void putSuitability(String purpose, String answer) {
        boolean suitable = Suitability.answer(answer)
                .orElseThrow(() -> new InputException(Message.of("unclear-suitability", InputException.quote(answer))));
        texts.putIfAbsent(Suitability.KEY_PREFIX + purpose, suitable ? "YES" : "NO");
    }

    void passOn(String station, SourceLocation location) {
        if (!texts.isEmpty() || !numbers.isEmpty()) {
            values.describe(values.station(station), location, texts, numbers);
        }
    }
}
