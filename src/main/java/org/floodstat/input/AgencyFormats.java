package org.floodstat.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.floodstat.input.agency.AgencyFormat;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.america.AmericanFormats;
import org.floodstat.input.agency.britain.BritishFormats;
import org.floodstat.input.agency.europe.EuropeanFormats;
import org.floodstat.input.file.TextFile;
import org.floodstat.input.tabular.InputTable;
import org.jspecify.annotations.Nullable;

/** Finds the agency's format that a file is in. */
final class AgencyFormats {
    private static final List<AgencyFormat> ALL = Stream.of(
                    AmericanFormats.ALL, BritishFormats.ALL, EuropeanFormats.ALL)
            .flatMap(List::stream)
            .toList();

    private AgencyFormats() {}

    static List<String> keys() {
        return ALL.stream().map(AgencyFormat::key).distinct().toList();
    }

    /** The format of a text file, if it is one that is read line by line. */
    static Optional<AgencyText> find(TextFile text, @Nullable String key) {
        return find(AgencyText.class, key, format -> format.recognises(text.head()));
    }

    /** The format of a table, if it is an agency's. */
    static Optional<AgencyTable> find(InputTable table, @Nullable String key) {
        return find(AgencyTable.class, key, format -> format.recognises(table));
    }

    /**
     * The first format that recognises the file, among those with the key if one is given. A key that only one format
     * has selects it in any case.
     */
    private static <F extends AgencyFormat> Optional<F> find(
            Class<F> kind, @Nullable String key, Predicate<F> recognises) {
        List<AgencyFormat> candidates = ALL.stream()
                .filter(format -> key == null || format.key().equals(key))
                .toList();
        return candidates.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(format -> candidates.size() == 1 || recognises.test(format))
                .findFirst();
    }
}
