package org.floodstat.input.agency.america;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyDischarges.Reading;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.DateStyle;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * The files of discharge (Vazoes) from HidroWeb, the service of Brazil's national water agency. A row is a month, with
 * its maximum and a column for each day, in m3/s:
 *
 * <pre>
 * EstacaoCodigo;NivelConsistencia;Data;Hora;MediaDiaria;Maxima;DiaMaxima;MaximaStatus;Vazao01;...;Vazao01Status;...
 * 12345678;2;01/09/1956;;1;62,01;17;1;21,94;...;1;...
 * </pre>
 *
 * <p>A month may be there twice: raw (level 1) and checked (level 2). Then only the checked one counts. The source is
 * the legend above the headings of such files.
 */
final class HidroWeb implements AgencyTable {
    private static final String STATION = "estacaocodigo";
    private static final String LEVEL = "nivelconsistencia";
    private static final String CHECKED = "2";
    private static final String RULES = "the rules of HidroWeb";

    @Override
    public String key() {
        return "hidroweb";
    }

    @Override
    public boolean recognises(InputTable table) {
        return new AgencyColumns(table).has(STATION, LEVEL);
    }

    @Override
    public void read(InputTable table) throws IOException {
        new Months(table).read();
    }

    /** The rows of one table. */
    private static final class Months {
        private final InputTable table;
        private final AgencyColumns columns;
        private final AgencyDischarges discharges;
        private final Unit unit;
        private final int station;
        private final int level;
        private final int date;
        private final int hour;
        private final int isMean;
        private final int maximum;
        private final int maximumDay;
        private final int maximumStatus;
        private final int[] days;
        private final int[] dayStatuses;
        private final Set<String> checkedMonths = new HashSet<>();

        Months(InputTable table) {
            this.table = table;
            columns = new AgencyColumns(table);
            boolean namesDischarge = columns.has("vazao\\d\\d|metodoobtencaovazoes") || isNamed("vaz[oõ]es");
            requireMonthsOfDischarge(namesDischarge);
            discharges = new AgencyDischarges(
                    table.context(), namesDischarge ? "the word Vazao" : "the lack of any sign of another variable");
            unit = namesDischarge || table.options().unit() != null
                    ? discharges.unit("m3/s", RULES)
                    : table.context()
                            .assumeUnit(
                                    new SourceLocation(
                                            table.grid().name(), table.header().line()),
                                    Unit.CUBIC_METRES_PER_SECOND);
            station = columns.require(ColumnKind.STATION, STATION);
            level = table.use(columns.find(LEVEL), "quality");
            date = columns.require(ColumnKind.DATE, "data");
            hour = columns.find("hora");
            isMean = table.use(columns.find("mediadiaria"), "statistic");
            maximum = columns.use(ColumnKind.PEAK, "maxima");
            maximumDay = columns.find("diamaxima");
            maximumStatus = columns.find("maximastatus");
            days = dayColumns("");
            dayStatuses = dayColumns("status");
        }

        private boolean isNamed(String word) {
            return table.grid().shortName().toLowerCase(Locale.ROOT).matches(".*" + word + ".*");
        }

        private void requireMonthsOfDischarge(boolean namesDischarge) {
            Message found = Message.NONE;
            if (columns.has("cota\\d\\d|tipomedicaocotas") || (!namesDischarge && isNamed("cotas"))) {
                found = Message.of("hidroweb-levels");
            } else if (columns.has("chuva\\d\\d|tipomedicaochuvas") || (!namesDischarge && isNamed("chuvas"))) {
                found = Message.of("hidroweb-rain");
            } else if (!columns.has("maxima|vazao\\d\\d")) {
                found = Message.of("hidroweb-neither");
            }
            if (!found.isEmpty()) {
                throw table.headerError(Message.of("hidroweb-no-discharge", found));
            }
        }

        private int[] dayColumns(String suffix) {
            return IntStream.rangeClosed(1, 31)
                    .map(day -> columns.find(String.format(Locale.ROOT, "vazao%02d%s", day, suffix)))
                    .toArray();
        }

        void read() throws IOException {
            table.expectDates(date, ReadOptions.DateOrder.DMY);
            table.survey();
            table.expectNumbersAsOne(IntStream.concat(IntStream.of(maximum), IntStream.of(days))
                    .filter(column -> column >= 0)
                    .toArray());
            table.grid().scan(row -> {
                if (row.cell(level).text().equals(CHECKED)) {
                    checkedMonths.add(monthKey(row));
                }
                return true;
            });
            columns.forEachRow(UnaryOperator.identity(), this::readMonth, station);
            discharges.finish();
        }

        /** The station and the date as they are written, without any time of day. */
        private String monthKey(Row row) {
            return row.cell(station).text() + ";" + row.cell(date).text().replaceFirst("[ T]\\d+:.*", "");
        }

        private void readMonth(String id, Row row) {
            if (!row.cell(level).text().equals(CHECKED) && checkedMonths.contains(monthKey(row))) {
                table.context().leaveOut(Message.of("raw-months"));
                return;
            }
            PartialDate first = table.date(row, date);
            if (first == null || first.month() == 0 || first.day() > 1) {
                throw new InputException(Message.of("not-first-of-month"));
            }
            YearMonth month = YearMonth.of(first.year(), first.month());
            boolean means = !table.text(row, isMean).equals("0");
            double largest = readDays(id, row, month, means);
            double stated = value(row, maximum, maximumStatus);
            // The days show the month's gaps too, so its maximum only counts where it says more than they do.
            if (!Double.isNaN(stated) && !(stated <= largest)) {
                List<QualityMark> marks = marks(row, maximumStatus);
                if (means && Double.isNaN(largest)) {
                    marks.add(QualityMark.OF_DAILY_MEANS);
                }
                int day = columns.wholeNumber(row, maximumDay);
                PartialDate when = PartialDate.ofDate(first.year(), first.month(), month.isValidDay(day) ? day : 0);
                discharges.add(
                        Sampling.MONTHLY_MAXIMA,
                        "the column Maxima",
                        new Reading(id, table.location(row), when, stated, unit, marks));
            }
        }

        /** Passes on the days that have a value, and returns the largest, or NaN if there is none. */
        private double readDays(String id, Row row, YearMonth month, boolean means) {
            String time = means ? "" : table.text(row, hour);
            DoubleSummaryStatistics read = new DoubleSummaryStatistics();
            IntStream.range(0, month.lengthOfMonth())
                    .forEach(i -> columns.tryRead(id, row, () -> {
                        double value = value(row, days[i], dayStatuses[i]);
                        if (!Double.isNaN(value)) {
                            PartialDate day = PartialDate.ofDate(month.getYear(), month.getMonthValue(), i + 1);
                            PartialDate when = time.isEmpty() ? day : DateStyle.withTime(day, time);
                            discharges.add(
                                    means ? Sampling.DAILY_MEANS : Sampling.INSTANTANEOUS,
                                    isMean < 0 ? RULES : "the column MediaDiaria",
                                    new Reading(
                                            id, table.location(row), when, value, unit, marks(row, dayStatuses[i])));
                            read.accept(value);
                        }
                    }));
            return read.getCount() == 0 ? Double.NaN : read.getMax();
        }

        /** The value in a column. A zero whose status is 0, for blank, is a gap. */
        private double value(Row row, int column, int status) {
            double value = table.number(row, column);
            return value == 0 && table.text(row, status).equals("0") ? Double.NaN : value;
        }

        private List<QualityMark> marks(Row row, int statusColumn) {
            List<QualityMark> marks = new ArrayList<>();
            if (!row.cell(level).text().equals(CHECKED)) {
                marks.add(QualityMark.note("Bruto", Message.of("raw")));
            }
            String status = table.text(row, statusColumn);
            switch (status) {
                case "", "1" -> {}
                case "2" -> marks.add(QualityMark.estimated(status));
                case "3" -> marks.add(QualityMark.doubt(status, Message.of("doubtful")));
                case "4" -> marks.add(QualityMark.note(status, Message.of("dry-gauge")));
                default -> marks.add(QualityMark.unknown(status, false));
            }
            return marks;
        }
    }
}
