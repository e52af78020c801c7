package org.floodstat.input.role;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * Reads the links of rivers, climate allowances and covariates. Their rows belong to the {@linkplain InputEntry#NETWORK
 * network}, so that a wrong id in them makes no station, except for the covariates of one station.
 */
final class NetworkInputTables {
    /** A factor lies within this multiple of 1. A larger one is surely a percentage. */
    private static final double LARGEST_FACTOR = 5;

    private NetworkInputTables() {}

    /** Reads rows of a station and the next one downstream. A row without the second is the end of a river. */
    static void readLinks(InputTable table) throws IOException {
        int station = table.require(ColumnKind.STATION);
        int downstream = table.require(ColumnKind.DOWNSTREAM);
        table.survey();
        KnownColumns.report(table, InputRole.RIVERS, table.unusedColumns());
        table.forEachRow(station, row -> {
            String next = table.givenText(row, downstream);
            if (next.isEmpty()) {
                table.context().leaveOut(Message.of("rows-without-link"));
            } else {
                add(
                        table,
                        row,
                        InputEntry.NETWORK,
                        InputRole.RIVERS,
                        Map.of("station", table.station(row, station), "downstream", next),
                        Map.of());
            }
        });
    }

    /**
     * Reads rows of a scenario, a horizon and a factor, for a station, a region or all, and for one return period or
     * all.
     */
    static void readAllowances(InputTable table) throws IOException {
        int scenario = table.require(ColumnKind.SCENARIO);
        int horizon = table.require(ColumnKind.HORIZON);
        int station = table.use(table.column(ColumnKind.STATION), "station");
        int region = table.use(table.column(ColumnKind.REGION), "region");
        int period = table.use(
                table.columnHeaded(
                        "return_period", "return_period_years", "temps_de_retour", "jahrlichkeit", "tempo_di_ritorno"),
                "return period");
        int percent =
                table.use(table.columnHeaded("change_percent", "percent", "allowance_percent"), "change in per cent");
        int factor =
                table.use(percent >= 0 ? -1 : table.columnHeaded("factor", "facteur", "faktor", "fattore"), "factor");
        if (percent < 0 && factor < 0) {
            throw table.headerError(Message.of("no-factor-column"));
        }
        table.survey();
        // A misspelt heading of the station or the region would give each row to all stations.
        int[] unknown = table.unusedColumns()
                .filter(column -> !KnownColumns.isKnown(table.heading(column), InputRole.ALLOWANCES))
                .toArray();
        if (unknown.length > 0) {
            throw table.headerError(Message.of(
                    "unknown-allowance-column",
                    InputException.quote(table.title(unknown[0])),
                    KnownColumns.suggestion(table.heading(unknown[0]), InputRole.ALLOWANCES)));
        }
        table.expectNumbers(period, percent, factor);
        table.forEachRow(-1, row -> {
            double value = percent >= 0 ? 1 + table.number(row, percent) / 100 : table.number(row, factor);
            double years = table.number(row, period);
            if (!(value >= 1 / LARGEST_FACTOR && value <= LARGEST_FACTOR)
                    || years <= 1
                    || table.givenText(row, scenario).isEmpty()
                    || table.givenText(row, horizon).isEmpty()) {
                throw new InputException(Message.of("bad-allowance"));
            }
            add(
                    table,
                    row,
                    InputEntry.NETWORK,
                    InputRole.ALLOWANCES,
                    Map.of(
                            "station",
                            table.givenText(row, station),
                            "region",
                            table.givenText(row, region),
                            "scenario",
                            table.text(row, scenario),
                            "horizon",
                            table.text(row, horizon).replaceFirst("\\.0$", "")),
                    Map.of("factor", value, "return_period", years));
        });
    }

    /** Reads rows of a year, an optional station, and any columns of numbers. */
    static void readCovariates(InputTable table) throws IOException {
        int year = table.require(ColumnKind.YEAR);
        int station = table.use(table.column(ColumnKind.STATION), "station");
        table.expectDates(year, true);
        table.survey();
        int[] columns = table.unusedColumns()
                .filter(column -> table.numbers(column).isNumeric()
                        && !table.heading(column).text().isBlank())
                .toArray();
        if (columns.length == 0
                || Arrays.stream(columns).mapToObj(table::title).distinct().count() < columns.length) {
            throw table.headerError(Message.of("no-covariates"));
        }
        Arrays.stream(columns).forEach(column -> table.use(column, "covariate"));
        KnownColumns.report(table, InputRole.COVARIATES, table.unusedColumns());
        table.expectNumbers(columns);
        table.forEachRow(station, row -> {
            PartialDate when = table.date(row, year);
            if (when == null) {
                throw new InputException(Message.of("covariate-without-year"));
            }
            Map<String, Double> values = new TreeMap<>();
            Arrays.stream(columns)
                    .forEach(column -> values.put(table.title(column).strip(), table.number(row, column)));
            values.values().removeIf(value -> value.isNaN());
            add(
                    table,
                    row,
                    table.givenText(row, station),
                    InputRole.COVARIATES,
                    Map.of("year", Integer.toString(when.year())),
                    values);
        });
    }

    private static void add(
            InputTable table,
            Row row,
            String station,
            InputRole role,
            Map<String, String> texts,
            Map<String, Double> numbers) {
        table.context()
                .add(new InputEntry.Figures(
                        station, table.location(row), role, new TreeMap<>(texts), new TreeMap<>(numbers)));
    }
}
