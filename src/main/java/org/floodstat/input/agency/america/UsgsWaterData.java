package org.floodstat.input.agency.america;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyDischarges.Reading;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.agency.StationList;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;
import org.jspecify.annotations.Nullable;

/**
 * The collections peaks, daily and continuous of the US Geological Survey's Water Data service, as CSV or GeoJSON. Each
 * row names its parameter and its unit, and a row of a series also its statistic:
 *
 * <pre>
 * monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,approval_status,qualifier
 * USGS-01234567,00060,00003,2000-03-22,3600,ft^3/s,Approved,
 * </pre>
 *
 * <p>The source is the agency's clients: the manual of {@code read_waterdata_peaks} in dataRetrieval (R), and the
 * responses that dataretrieval (Python) keeps for its tests.
 */
final class UsgsWaterData implements AgencyTable {
    private static final String KEY = "usgs-water-data";
    private static final String LOCATION = "monitoringlocation(id|number)";

    /** The collection monitoring-locations, with areas in square miles. */
    static final StationList LOCATIONS = new StationList(
            KEY,
            List.of("monitoringlocationname", LOCATION + "|id"),
            Map.of(
                    ColumnKind.STATION, LOCATION,
                    ColumnKind.NAME, "monitoringlocationname",
                    ColumnKind.LONGITUDE, "x|longitude",
                    ColumnKind.LATITUDE, "y|latitude",
                    ColumnKind.AREA, "drainagearea"),
            StationMetadata.KM2_PER_SQUARE_MILE,
            UsgsCodes::station);

    /** The parameters that are a discharge, each with its unit. */
    private static final Map<String, String> DISCHARGE_UNITS = Map.of("60", "cfs", "61", "cfs", "30208", "m3/s");

    private static final Pattern CODE = Pattern.compile("\\d{1,5}(\\.0)?");
    private static final String GAUGE_HEIGHT = "65";
    private static final YearStart WATER_YEAR = new YearStart(10);

    @Override
    public String key() {
        return KEY;
    }

    /** A request may choose its columns, so any that only this service has will do. */
    @Override
    public boolean recognises(InputTable table) {
        AgencyColumns columns = new AgencyColumns(table);
        return columns.has("value", "time|wateryear")
                && (columns.has("monitoringlocationid")
                        || columns.has("parametercode|unitofmeasure", "statisticid|timeseriesid|approvalstatus"));
    }

    @Override
    public void read(InputTable table) throws IOException {
        new Rows(table).read();
    }

    /** The rows of one table. */
    private static final class Rows {
        private final InputTable table;
        private final AgencyColumns columns;
        private final AgencyDischarges discharges;
        private final BiConsumer<String, Row> describer;
        private final boolean peaks;
        private final int parameter;
        private final int statistic;
        private final int unit;
        private final int value;
        private final int time;
        private final int waterYear;
        private final int year;
        private final int month;
        private final int day;
        private final int qualifier;
        private final int approval;

        Rows(InputTable table) {
            this.table = table;
            columns = new AgencyColumns(table);
            describer = columns.stationDescriber();
            parameter = table.use(columns.find("parametercode"), "parameter");
            statistic = table.use(columns.find("statisticid"), "statistic");
            unit = columns.use(ColumnKind.UNIT, "unitofmeasure");
            value = columns.require(ColumnKind.PEAK, "value");
            time = columns.use(ColumnKind.DATE, "time");
            waterYear = columns.find("wateryear");
            year = columns.find("year");
            month = columns.find("month");
            day = columns.find("day");
            qualifier = table.use(columns.find("qualifiers?"), "quality");
            approval = table.use(columns.find("approvals?status"), "quality");
            // Users add a water year to daily values too, but peaks have no statistic.
            peaks = columns.has("peaksince|peakid") || (waterYear >= 0 && statistic < 0);
            discharges =
                    new AgencyDischarges(table.context(), parameter < 0 ? "its unit" : "the column parameter_code");
        }

        void read() throws IOException {
            if (columns.has("fieldvisitid|observingprocedure|readingtype")) {
                throw table.headerError(Message.of("field-measurements"));
            }
            if (parameter < 0 && unit < 0 && table.options().unit() == null) {
                throw table.headerError(Message.of("usgs-maybe-levels"));
            }
            int location = columns.use(ColumnKind.STATION, "monitoringlocationid");
            table.expectDates(time, false);
            table.survey();
            table.expectNumbers(value);
            columns.forEachRow(UsgsCodes::station, this::readRow, location);
            discharges.finish();
        }

        private void readRow(String station, Row row) {
            String code = UsgsCodes.number(code(row, parameter));
            String statedUnit = table.text(row, unit);
            if (code.equals(GAUGE_HEIGHT) || (parameter < 0 && statedUnit.equals("ft"))) {
                table.context().leaveOut(AgencyDischarges.LEVELS);
            } else if (parameter >= 0 && code.isEmpty()) {
                throw new InputException(Message.of("row-without-parameter"));
            } else if (parameter >= 0 && !DISCHARGE_UNITS.containsKey(code)) {
                table.context().leaveOut(AgencyDischarges.OTHER_PARAMETERS);
            } else {
                readDischarge(
                        station,
                        row,
                        statedUnit.isEmpty()
                                ? discharges.unit(DISCHARGE_UNITS.getOrDefault(code, ""), "the column parameter_code")
                                : discharges.unit(statedUnit, "the column unit_of_measure"));
            }
        }

        private void readDischarge(String station, Row row, Unit rowUnit) {
            String codes = (table.text(row, qualifier) + " " + table.text(row, approval)).strip();
            String statisticCode = code(row, statistic);
            Optional<Sampling> sampling = UsgsCodes.sampling(statisticCode);
            if (sampling.isEmpty()) {
                table.context().leaveOut(UsgsCodes.otherStatistic(statisticCode));
                return;
            }
            PartialDate date = peaks ? peakDate(row, codes) : table.date(row, time);
            List<QualityMark> marks =
                    peaks ? UsgsCodes.peakMarks(table.text(row, qualifier)) : UsgsCodes.seriesMarks(codes);
            double discharge =
                    UsgsCodes.discharge(table.text(row, value), codes, () -> table.number(row, value), table.context());
            Reading reading = new Reading(station, table.location(row), date, discharge, rowUnit, marks);
            if (peaks) {
                discharges.add(Sampling.ANNUAL_MAXIMA, "the columns of the collection peaks", reading);
            } else if (!statisticCode.isEmpty()) {
                discharges.add(sampling.get(), "the column statistic_id", reading);
            } else if (date != null && date.offsetSeconds() != null) {
                discharges.add(Sampling.INSTANTANEOUS, "the times of day", reading);
            } else {
                discharges.addWithGivenSampling(Message.of("either", "statistic_id", "water_year"), reading);
            }
            describer.accept(station, row);
        }

        /** The code of a parameter or statistic. It is empty if the row has none. */
        private String code(Row row, int column) {
            String text = row.cell(column).ascii();
            if (text.isEmpty() || text.equals("NA")) {
                return "";
            }
            if (!CODE.matcher(text).matches()) {
                throw new InputException(Message.of(
                        "usgs-bad-code", InputException.quote(text), InputException.quote(table.title(column))));
            }
            return text;
        }

        /** The date of a peak as far as it is known. The column time has a 1 for an unknown month or day. */
        private @Nullable PartialDate peakDate(Row row, String codes) {
            int knownYear = month >= 0 && day >= 0 ? columns.wholeNumber(row, year) : 0;
            int knownMonth = columns.wholeNumber(row, month);
            PartialDate date = knownYear > 0
                    ? PartialDate.ofDate(knownYear, knownMonth, knownMonth == 0 ? 0 : columns.wholeNumber(row, day))
                    : knownPart(table.date(row, time), codes);
            int statedYear = columns.wholeNumber(row, waterYear);
            if (statedYear == 0 || (date != null && date.hydrologicalYear(WATER_YEAR) == statedYear)) {
                return date;
            }
            if (date == null || date.day() == 0) {
                return PartialDate.ofYear(statedYear);
            }
            // A date in UTC may lie a day beside the local one, and so across the end of the water year.
            LocalDate stated = LocalDate.of(date.year(), date.month(), date.day());
            return Stream.of(stated.minusDays(1), stated.plusDays(1))
                    .map(near -> PartialDate.ofDate(near.getYear(), near.getMonthValue(), near.getDayOfMonth()))
                    .filter(near -> near.hydrologicalYear(WATER_YEAR) == statedYear)
                    .findFirst()
                    .orElse(PartialDate.ofYear(statedYear));
        }

        private static @Nullable PartialDate knownPart(@Nullable PartialDate date, String codes) {
            if (date == null) {
                return null;
            }
            int knownMonth = codes.contains("MONTHUNKNOWN") ? 0 : date.month();
            return PartialDate.ofDate(
                    date.year(), knownMonth, knownMonth == 0 || codes.contains("DAYUNKNOWN") ? 0 : date.day());
        }
    }
}
