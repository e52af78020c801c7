package org.floodstat.input.role;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.DischargeUnits;
import org.floodstat.input.tabular.InputTable;

/**
 * Reads the station table, which has a row per station and any columns. A column that holds mostly numbers is a
 * catchment descriptor. Tables of L-moments and the auxiliary tables of other jobs are read in the same way.
 */
final class StationTable {
    private static final Set<ColumnKind> TEXT_KINDS = EnumSet.of(ColumnKind.NAME, ColumnKind.RIVER, ColumnKind.REGION);
    private static final Map<ColumnKind, String> NUMBER_KEYS = Map.of(
            ColumnKind.AREA,
            StationMetadata.AREA,
            ColumnKind.X,
            StationMetadata.X,
            ColumnKind.Y,
            StationMetadata.Y,
            ColumnKind.LATITUDE,
            StationMetadata.LATITUDE,
            ColumnKind.LONGITUDE,
            StationMetadata.LONGITUDE);

    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "ft", 0.3048, "feet", 0.3048);

    private final InputTable table;
    private final InputRole role;
    private final Map<Integer, String> textColumns = new TreeMap<>();
    private final Map<Integer, String> numberColumns = new TreeMap<>();

    private final Map<Integer, Double> factors = new HashMap<>();

    private StationTable(InputTable table, InputRole role) {
        this.table = table;
        this.role = role;
    }

    /**
     * The columns of a table of L-moments: the record length, the mean, and the ratios L-CV, L-skewness, L-kurtosis and
     * t5. Only t5 is optional.
     */
    private record MomentColumns(int n, int l1, int t, int t3, int t4, int t5) {
        static MomentColumns of(InputTable table) {
            ToIntFunction<String> find = name -> IntStream.range(0, table.width())
                    .filter(column ->
                            table.heading(column).words().replace(" ", "").equals(name))
                    .findFirst()
                    .orElse(-1);
            if (Stream.of("n", "l1", "t", "t3", "t4").mapToInt(find).anyMatch(column -> column < 0)) {
                throw InputException.unrecognised(
                        table.header().line(),
                        Message.of("l-moment-columns", table.titles(IntStream.range(0, table.width()))));
            }
            return new MomentColumns(
                    find.applyAsInt("n"),
                    find.applyAsInt("l1"),
                    find.applyAsInt("t"),
                    find.applyAsInt("t3"),
                    find.applyAsInt("t4"),
                    find.applyAsInt("t5"));
        }

        IntStream all() {
            return IntStream.of(n, l1, t, t3, t4, t5);
        }
    }

    static void read(InputTable table) throws IOException {
        int station = table.require(ColumnKind.STATION);
        if (table.column(ColumnKind.PEAK) >= 0
                && (table.column(ColumnKind.DATE) >= 0 || table.column(ColumnKind.YEAR) >= 0)) {
            throw InputException.unrecognised(table.header().line(), Message.of("floods-not-stations"));
        }
        table.survey();
        table.context().expectStations();
        StationTable reader = new StationTable(table, InputRole.STATIONS);
        reader.assignColumns(station);
        table.expectNumbers(reader.numberIndices().toArray());
        table.forEachRow(station, row -> table.context().add(reader.describe(table.station(row, station), row)));
    }

    /** Reads an auxiliary table. If the column of stations is -1, the name of the file or sheet is the station. */
    static void readFigures(InputTable table, InputRole role, int station) throws IOException {
        table.survey();
        StationTable reader = new StationTable(table, role);
        IntStream.range(0, table.width())
                .filter(column ->
                        KnownColumns.NAMES.contains(table.heading(column).key()))
                .forEach(column ->
                        reader.textColumns.put(column, table.heading(column).key()));
        reader.assignColumns(station);
        table.expectNumbers(reader.numberIndices().toArray());
        table.forEachRow(station, row -> {
            InputEntry.Description cells =
                    reader.describe(station < 0 ? table.grid().shortName() : table.station(row, station), row);
            table.context()
                    .add(new InputEntry.Figures(cells.station(), cells.place(), role, cells.texts(), cells.numbers()));
        });
    }

    /**
     * Reads a station table that also gives each station's sample L-moments. A station without a region is put in one
     * that is named after the file or sheet.
     */
    static void readWithMoments(InputTable table) throws IOException {
        int station = table.require(ColumnKind.STATION);
        MomentColumns moments = MomentColumns.of(table);
        table.survey();
        StationTable reader = new StationTable(table, InputRole.L_MOMENTS);
        reader.assignColumns(station);
        table.expectNumbers(
                IntStream.concat(moments.all(), reader.numberIndices()).toArray());
        moments.all().forEach(reader.numberColumns::remove);
        DischargeUnits units = DischargeUnits.shared(table, moments.l1());
        ReadContext context = table.context();
        table.forEachRow(station, row -> {
            InputEntry.Summary summary = reader.summarise(row, station, moments, units.of(row));
            context.add(summary);
            context.add(reader.describe(summary.station(), row));
            context.add(new InputEntry.Description(
                    summary.station(),
                    table.location(row),
                    Map.of("region", table.grid().shortName()),
                    Map.of(),
                    false));
        });
    }

    private InputEntry.Summary summarise(Row row, int station, MomentColumns columns, Unit unit) {
        double n = table.number(row, columns.n());
        double l1 = table.number(row, columns.l1());
        double t = table.number(row, columns.t());
        double t3 = table.number(row, columns.t3());
        double t4 = table.number(row, columns.t4());
        double t5 = table.number(row, columns.t5());
        if (!(n >= 5 && n <= 10_000 && l1 > 0 && t > 0 && t < 1 && Math.abs(t3) < 1 && Math.abs(t4) < 1)) {
            throw new InputException(Message.of("bad-l-moments"));
        }
        return new InputEntry.Summary(
                table.station(row, station), table.location(row), (int) n, new LMoments(l1, l1 * t, t3, t4, t5), unit);
    }

    private IntStream numberIndices() {
        return numberColumns.keySet().stream().mapToInt(column -> column);
    }

    /** Gives each column its key, and decides whether it is read as text or as numbers. */
    private void assignColumns(int station) {
        for (ColumnKind kind : ColumnKind.values()) {
            int column = table.column(kind);
            if (column >= 0 && TEXT_KINDS.contains(kind)) {
                textColumns.put(table.use(column, kind.key()), kind.key());
            } else if (column >= 0 && NUMBER_KEYS.containsKey(kind)) {
                numberColumns.put(table.use(column, kind.key()), NUMBER_KEYS.get(kind));
            }
        }
        if (role == InputRole.RATINGS) {
            assignRatingColumns();
        }
        KnownColumns.report(table, role, table.unusedColumns().filter(column -> column != station));
        for (int column = 0; column < table.width(); column++) {
            String key = KnownColumns.key(table.heading(column), role);
            if (column == station
                    || key.isEmpty()
                    || textColumns.containsKey(column)
                    || numberColumns.containsKey(column)) {
                continue;
            }
            if (textColumns.containsValue(key) || numberColumns.containsValue(key)) {
                table.headerWarning(Message.of("column-twice", key, InputException.quote(table.title(column))));
            } else if ((table.numbers(column).isNumeric() || KnownColumns.holdsNumbers(key, role))
                    && table.heading(column).kind() != ColumnKind.STATION) {
                numberColumns.put(table.use(column, role == InputRole.STATIONS ? "descriptor " + key : key), key);
            } else {
                textColumns.put(column, key);
            }
        }
    }

    /** Finds the stage and the discharge of a rating curve by headings that name their units, whichever those are. */
    private void assignRatingColumns() {
        table.unusedColumns().forEach(column -> {
            ColumnHeading heading = table.heading(column);
            Double metres = METRES.get(heading.key().replaceFirst(".*_", ""));
            Unit unit = heading.unit();
            String key = unit != null ? "discharge_m3s" : "stage_m";
            boolean isStage = metres != null
                    && (heading.quantity().variable() == Variable.STAGE
                            || heading.key().startsWith("h_"));
            if ((isStage || (unit != null && heading.kind() == ColumnKind.PEAK)) && !numberColumns.containsValue(key)) {
                numberColumns.put(table.use(column, key), key);
                factors.put(
                        column,
                        unit != null ? unit.convert(1, Unit.CUBIC_METRES_PER_SECOND) : Objects.requireNonNull(metres));
            }
        });
    }

    /**
     * Reads one row. A bad number is reported and left out, and the rest of the row is kept. That of an ungauged site
     * stays as NaN, so that no default takes its place.
     */
    private InputEntry.Description describe(String station, Row row) {
        Map<String, String> texts = new TreeMap<>();
        textColumns.forEach((column, key) -> {
            String text = table.givenText(row, column);
            if (!text.isEmpty()) {
                texts.put(key, text);
            }
        });
        Map<String, Double> numbers = new TreeMap<>();
        numberColumns.forEach((column, key) -> table.context().tryRead(table.location(row), station, () -> {
            if (role == InputRole.SITES) {
                numbers.put(key, Double.NaN);
            }
            double value = table.number(row, column);
            if (Double.isNaN(value)) {
                numbers.remove(key);
            } else {
                numbers.put(key, toStandardUnit(key, value * factors.getOrDefault(column, 1.0), table.title(column)));
            }
        }));
        // A table that was only found among the peaks yields to the job's station table, as an agency's header does.
        boolean listed =
                table.context().role() != InputRole.PEAKS && table.context().role() != InputRole.FLOWS;
        return new InputEntry.Description(station, table.location(row), texts, numbers, listed);
    }

    /** Checks an area or a coordinate, and converts it from the heading's unit to km2, m or degrees east. */
    private static double toStandardUnit(String key, double value, String title) {
        boolean impossible = switch (key) {
            case StationMetadata.AREA -> value <= 0;
            case StationMetadata.LATITUDE -> Math.abs(value) > 90;
            case StationMetadata.LONGITUDE -> Math.abs(value) > 360;
            default -> false;
        };
        if (impossible) {
            throw new InputException(Message.of("impossible-value", value, key));
        }
        return switch (key) {
            case StationMetadata.AREA -> value * squareKilometresPerUnit(PlainText.of(title));
            case StationMetadata.LONGITUDE -> PlainText.of(title).contains("west") ? -value : value;
            case StationMetadata.X, StationMetadata.Y -> PlainText.of(title).endsWith(" km") ? 1000 * value : value;
            default -> value;
        };
    }

    private static double squareKilometresPerUnit(String heading) {
        if (heading.matches(".*\\b(mi ?2|sq ?mi.*|square miles|drain area va)")) {
            return StationMetadata.KM2_PER_SQUARE_MILE;
        }
        if (heading.matches(".*\\b(ha|hectares?)")) {
            return 0.01;
        }
        return heading.matches(".*\\bm ?2") ? 1e-6 : 1;
    }
}
