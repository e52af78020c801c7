package org.floodstat.input.grid;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * The records of a JSON file as a grid, with the names of their members as headings. The file is streamed.
 *
 * <p>The records are the objects in an array named {@code data} or {@code features}. An object that has no such array
 * is a record itself. The file may hold several of either, in an array or one after the other, as it does where the
 * pages of a download were joined. The properties of a GeoJSON feature (RFC 7946) count as its members, and its point
 * gives the columns x and y. A list of values becomes one cell, with commas between them.
 *
 * <p>A row has the line on which its record starts. Where records share a line, they are counted as lines instead.
 */
public final class JsonGrid implements Grid {
    private static final Set<String> RECORD_ARRAYS = Set.of("data", "features");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.LINE_CHARACTERS)
                    .build())
            .build();

    private final Source source;
    private final Charset charsetWithoutMark;
    private final Set<String> headings = new LinkedHashSet<>();
    private final boolean hasNextPage;

    /** Collects the headings from the whole file, since a record may leave out the members that it does not need. */
    public JsonGrid(Source source, ReadOptions options) throws IOException {
        this.source = source;
        this.charsetWithoutMark =
                options.encoding() == null ? StandardCharsets.UTF_8 : Charset.forName(options.encoding());
        this.hasNextPage = forEachRecord(true, (line, members) -> {
            headings.addAll(members.keySet());
            return headings.size() <= Limits.COLUMNS;
        });
    }

    /** Whether the file, or the last of its pages, links to a further page of records. */
    public boolean hasNextPage() {
        return hasNextPage;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String shortName() {
        return source.stem();
    }

    /** JSON writes numbers as a file with commas between its cells does: a point is always a decimal point. */
    @Override
    public ReadOptions.Delimiter delimiter() {
        return ReadOptions.Delimiter.COMMA;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        scan(false, visitor);
    }

    /** The headings and the first record, which tell whose file this is even if it is damaged further on. */
    @Override
    public List<Row> head() throws IOException {
        List<Row> rows = new ArrayList<>();
        scan(true, row -> rows.add(row) && rows.size() < 2);
        return rows;
    }

    private void scan(boolean untilDamage, Predicate<Row> visitor) throws IOException {
        if (!headings.isEmpty()
                && visitor.test(Row.of(1, headings.stream().map(Cell::of).toList()))) {
            forEachRecord(untilDamage, (line, members) -> {
                Row row = Row.of(
                        line,
                        headings.stream()
                                .map(heading -> members.getOrDefault(heading, Cell.EMPTY))
                                .toList());
                return row.width() == 0 || visitor.test(row);
            });
        }
    }

    /**
     * Passes the line and the members of each record to the visitor, until it returns false.
     *
     * @param untilDamage whether the records just end where the JSON is not valid, without an exception
     * @return whether the last page links to a further one
     */
    private boolean forEachRecord(boolean untilDamage, BiPredicate<Integer, Map<String, Cell>> visitor)
            throws IOException {
        try (Reader reader = open();
                JsonParser parser = JSON.createParser(ObjectReadContext.empty(), reader)) {
            Records records = new Records(parser, visitor);
            try {
                records.readAll();
            } catch (JacksonException e) {
                if (!untilDamage) {
                    throw new InputException(parser.currentLocation().getLineNr(), Message.of("damaged-json"));
                }
            }
            return records.hasNextPage;
        }
    }

    private Reader open() throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setInputStream(source.open())
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return new InputStreamReader(
                bytes, bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : charsetWithoutMark);
    }

    /** One pass over the records of a file. */
    private static final class Records {
        private final JsonParser parser;
        private final BiPredicate<Integer, Map<String, Cell>> visitor;
        private int lastLine = 1;
        private boolean wanted = true;
        private boolean hasNextPage;

        /** The number of characters in the members of the record that is being read. */
        private long characters;

        Records(JsonParser parser, BiPredicate<Integer, Map<String, Cell>> visitor) {
            this.parser = parser;
            this.visitor = visitor;
        }

        void readAll() {
            while (wanted && parser.nextToken() != null) {
                readValue();
            }
        }

        /** Reads the records in the value at which the parser stands. */
        private void readValue() {
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                readObject();
            } else if (parser.currentToken() == JsonToken.START_ARRAY) {
                while (wanted && parser.nextToken() != JsonToken.END_ARRAY) {
                    readValue();
                }
            }
        }

        private void readObject() {
            int line = parser.currentTokenLocation().getLineNr();
            Map<String, Cell> members = new LinkedHashMap<>();
            boolean holdsRecords = false;
            boolean linksToNext = false;
            characters = 0;
            while (wanted && parser.nextToken() == JsonToken.PROPERTY_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && RECORD_ARRAYS.contains(name)) {
                    holdsRecords = true;
                    readValue();
                } else if (parser.currentToken() == JsonToken.START_ARRAY && name.equals("links")) {
                    linksToNext = readLinks();
                } else {
                    readMember(name, members);
                }
            }
            if (holdsRecords) {
                hasNextPage =
                        linksToNext || !members.getOrDefault("next", Cell.EMPTY).isEmpty();
            } else {
                lastLine = Math.max(lastLine + 1, line);
                wanted = visitor.test(lastLine, members);
            }
        }

        /** Reads the links of an OGC API's answer, and returns whether one has the relation "next". */
        private boolean readLinks() {
            boolean next = false;
            for (int depth = 1; depth > 0; ) {
                JsonToken token = parser.nextToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                next |= token == JsonToken.VALUE_STRING
                        && "rel".equals(parser.currentName())
                        && parser.getString().equals("next");
            }
            return next;
        }

        private void readMember(String name, Map<String, Cell> members) {
            JsonToken token = parser.currentToken();
            if (token == JsonToken.START_OBJECT && (name.equals("properties") || name.equals("geometry"))) {
                while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
                    String inner = parser.currentName();
                    parser.nextToken();
                    readMember(inner, members);
                }
            } else if (token == JsonToken.START_ARRAY && name.equals("coordinates")) {
                List<Cell> point = readList();
                if (point.size() >= 2) {
                    members.putIfAbsent("x", point.get(0));
                    members.putIfAbsent("y", point.get(1));
                }
            } else if (token == JsonToken.START_ARRAY) {
                StringJoiner list = new StringJoiner(",");
                readList().forEach(cell -> list.add(cell.text()));
                members.put(name, Cell.of(list.toString()));
            } else {
                Cell cell = readCell();
                members.put(name, cell == null ? Cell.EMPTY : cell);
            }
        }

        private List<Cell> readList() {
            List<Cell> cells = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                Cell cell = readCell();
                if (cell != null) {
                    cells.add(cell);
                }
            }
            return cells;
        }

        /** Reads a plain value. An object or an array is skipped, and gives null. */
        private @Nullable Cell readCell() {
            JsonToken token = parser.currentToken();
            String text = token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getString() : "";
            String name = parser.currentName();
            characters += text.length() + (name == null ? 0 : name.length()) + (token.isScalarValue() ? 1 : 0);
            if (characters > Limits.LINE_CHARACTERS) {
                throw new InputException(
                        parser.currentLocation().getLineNr(),
                        Message.of("json-record-too-long", Limits.LINE_CHARACTERS));
            }
            if (token.isStructStart()) {
                parser.skipChildren();
                return null;
            }
            return token.isNumeric() ? new Cell(text, true) : Cell.of(text);
        }
    }
}
