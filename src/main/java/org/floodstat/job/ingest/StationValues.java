package org.floodstat.job.ingest;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.store.Fingerprint;

/** Turns the entries of one station into the values that the guard compares, by subject. */
final class StationValues {
    private final Map<Subject, List<Value>> values = new LinkedHashMap<>();

    private StationValues() {}

    /** The values of all entries but the descriptions. */
    static Map<Subject, List<Value>> of(List<InputEntry> entries) {
        StationValues station = new StationValues();
        entries.forEach(station::add);
        return station.values;
    }

    /** The values of a station's metadata: one for the whole, and one for each column. */
    static Map<Subject, List<Value>> ofMetadata(List<InputEntry> entries) {
        List<InputEntry.Description> rows = InputEntry.ofType(InputEntry.Description.class, entries);
        StationValues station = new StationValues();
        if (!rows.isEmpty()) {
            SourceLocation place = rows.stream()
                    .filter(InputEntry.Description::listed)
                    .findFirst()
                    .orElse(rows.get(0))
                    .place();
            StationMetadata metadata = StationMetadata.of(entries);
            Map<String, Double> columns = new TreeMap<>(metadata.numbers());
            metadata.texts().keySet().forEach(column -> columns.put(column, 1.0));
            columns.forEach((column, number) -> station.add(
                    Subject.Kind.COLUMN, Message.of("values-of", column), Value.timeless(0, number, 1, place)));
            // Two stations may well trade their regions, but not their names or numbers.
            boolean distinctive =
                    !metadata.numbers().isEmpty() || metadata.texts().containsKey("name");
            long key = distinctive ? key(metadata) : key(metadata, rows.get(0).station());
            station.values.put(Subject.DESCRIPTION, List.of(Value.timeless(key, 1, 1 + columns.size(), place)));
        }
        return station.values;
    }

    private static long key(Object... content) {
        return HexFormat.fromHexDigitsToLong(Fingerprint.of(content), 0, 16);
    }

    private void add(InputEntry entry) {
        SourceLocation place = entry.place();
        switch (entry) {
            case InputEntry.Peak peak ->
                add(Subject.Kind.MAXIMA, Message.of("peaks"), Value.of(peak.when(), peak.value(), peak.unit(), place));
            case InputEntry.MonthlyMaximum month -> {
                Value value = Value.of(month.when(), month.value(), month.unit(), place);
                add(
                        Subject.Kind.MAXIMA,
                        Message.of("monthly-maxima"),
                        value.withKey(12 * value.key() + month.when().month()));
            }
            case InputEntry.Summary summary ->
                add(
                        Subject.Kind.OTHER_ROWS,
                        Message.of("l-moments"),
                        Value.of(null, summary.moments().l1(), summary.unit(), place));
            case InputEntry.Flood flood -> {
                double peak = flood.lower() > 0 ? flood.lower() : flood.upper();
                add(
                        Subject.Kind.ANALYSTS_ROWS,
                        Message.of("historical-floods"),
                        Value.of(flood.when(), peak, flood.unit(), place));
            }
            case InputEntry.Threshold limit -> {
                double value = Double.isFinite(limit.value()) ? limit.value() : 0;
                add(
                        Subject.Kind.ANALYSTS_ROWS,
                        Message.of("thresholds"),
                        Value.of(null, value, limit.unit(), place).withKey(limit.fromYear()));
            }
            case InputEntry.Gauging gauging ->
                add(
                        Subject.Kind.ANALYSTS_ROWS,
                        Message.of("gaugings"),
                        Value.of(null, gauging.value(), gauging.unit(), place));
            case InputEntry.Decision decision ->
                add(
                        Subject.Kind.ANALYSTS_ROWS,
                        Message.of("decisions"),
                        Value.timeless(key(decision.text()), 1, 1, place));
            case InputEntry.Figures row ->
                add(
                        Subject.Kind.OTHER_ROWS,
                        Message.of("rows"),
                        Value.timeless(key(row.texts(), row.numbers()), 1, 1, place));
            case InputEntry.Series series -> addDays(series);
            case InputEntry.Description _ -> {}
        }
    }

    /** Adds the largest value of each day, which stands for all readings of that day. */
    private void addDays(InputEntry.Series series) {
        Variable variable = series.channel().variable();
        Subject subject = new Subject(
                variable == Variable.DISCHARGE || variable == Variable.STAGE
                        ? Subject.Kind.GAUGED_SERIES
                        : Subject.Kind.WEATHER_SERIES,
                Message.of("values-of-variable", variable.text()));
        List<Value> days = values.computeIfAbsent(subject, key -> new ArrayList<>());
        double factor =
                variable == Variable.DISCHARGE ? series.channel().unit().convert(1, Unit.CUBIC_METRES_PER_SECOND) : 1;
        for (int i = 0; i < series.values().length; i++) {
            double written = series.values()[i];
            if (Double.isNaN(written)) {
                continue;
            }
            long seconds = series.seconds()[i];
            long day = Math.floorDiv(seconds, Value.DAY);
            int count = 1;
            if (!days.isEmpty() && days.getLast().key() == day) {
                Value sameDay = days.remove(days.size() - 1);
                count += sameDay.count();
                if (sameDay.written() >= written) {
                    seconds = sameDay.seconds();
                    written = sameDay.written();
                }
            }
            days.add(new Value(day, seconds, Value.Precision.DATE, factor * written, written, count, series.place()));
        }
    }

    private void add(Subject.Kind kind, Message name, Value value) {
        values.computeIfAbsent(new Subject(kind, name), key -> new ArrayList<>())
                .add(value);
    }
}
