package org.floodstat.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.floodstat.hydrology.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the text cells of a table, and remembers the results. Each keyword is encoded once, and so is a text that
 * repeats the one above it, as a station's id does.
 *
 * @param <T> the encoded form of a cell
 */
public final class CellEncoder<T> {
    private final Function<Object, T> encoding;
    private final Map<Object, T> words = new HashMap<>();
    private final List<@Nullable Encoded<T>> above;

    private record Encoded<T>(Object cell, T form) {}

    public CellEncoder(int columns, Function<Object, T> encoding) {
        this.encoding = encoding;
        above = new ArrayList<>(Collections.nCopies(columns, null));
    }

    public T encode(Object cell, int column) {
        Encoded<T> last = above.get(column);
        if (last == null || !last.cell.equals(cell)) {
            boolean isWord = cell instanceof Keyword || cell instanceof Boolean;
            last = new Encoded<>(cell, isWord ? words.computeIfAbsent(cell, encoding) : encoding.apply(cell));
            above.set(column, last);
        }
        return last.form;
    }
}
