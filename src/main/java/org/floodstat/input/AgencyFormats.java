package org.floodstat.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floodstat.input.agency.AgencyFormat;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.america.AmericanFormats;
import org.floodstat.input.agency.britain.BritishFormats;
import org.floodstat.input.agency.europe.EuropeanFormats;
import org.floodstat.input.agency.france.FrenchFormats;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.TextFile;
import org.floodstat.input.tabular.InputTable;
import org.jspecify.annotations.Nullable;

/** Finds the agency's format that a file is in. */
final class AgencyFormats {
    private static final List<AgencyFormat> ALL = Stream.of(
                    AmericanFormats.ALL, BritishFormats.ALL, EuropeanFormats.ALL, FrenchFormats.ALL)
            .flatMap(List::stream)
            .toList();

    private AgencyFormats() {}

    static List<String> keys() {
        return ALL.stream().map(AgencyFormat::key).distinct().toList();
    }

    /** The format that recognises a text file, among those that are read line by line. */
    static Optional<AgencyText> recognise(TextFile text) {
        return find(text, null);
    }

    /** The format that recognises a table. */
    static Optional<AgencyTable> recognise(InputTable table) {
        return find(table, null);
    }

    /**
     * The format of a text file, if it is one that is read line by line. If a key is given, only its formats are tried.
     * Where none of them recognises the file and none is a table, the first is taken all the same.
     */
    static Optional<AgencyText> find(TextFile text, @Nullable String key) {
        return withKey(AgencyText.class, key)
                .filter(format -> format.recognises(text.head()))
                .findFirst()
                .or(() ->
                        key == null || withKey(AgencyTable.class, key).findAny().isPresent()
                                ? Optional.empty()
                                : withKey(AgencyText.class, key).findFirst());
    }

    /**
     * The format of a table, if it is an agency's. If a key is given, only its formats are tried, and a table that has
     * the headings of none of them is rejected.
     */
    static Optional<AgencyTable> find(InputTable table, @Nullable String key) {
        Optional<AgencyTable> found = withKey(AgencyTable.class, key)
                .filter(format -> format.recognises(table))
                .findFirst();
        if (found.isEmpty()
                && key != null
                && withKey(AgencyTable.class, key).findAny().isPresent()) {
            throw InputException.unrecognised(table.header().line(), Message.of("wrong-format", key));
        }
        return found;
    }

    /** The formats of a kind that have the key, or all of that kind if the key is null. */
    private static <F extends AgencyFormat> Stream<F> withKey(Class<F> kind, @Nullable String key) {
        return ALL.stream()
                .filter(format ->
                        kind.isInstance(format) && (key == null || format.key().equals(key)))
                .map(kind::cast);
    }
}
