package org.floodstat.input.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.station.ListedPeak;

/**
 * Writes a synthetic record in a random layout, unit and spelling, among random other columns and rows. It must be read
 * right or refused, and never read wrong. The expected annual maxima are those that the record was made from, converted
 * by the definitions of the units.
 */
class RandomLayoutTest {
    private static final int YEARS = 3;

    /** The words of one language. */
    private record Words(
            String station,
            String date,
            String year,
            String month,
            String day,
            String flow,
            String maximum,
            String mean,
            String stage,
            String value,
            String unit,
            String parameter,
            String quality,
            String good,
            String bad,
            String gap) {}

    private static final List<Words> LANGUAGES = List.of(
            new Words(
                    "gauge id",
                    "date",
                    "year",
                    "month",
                    "day",
                    "discharge",
                    "maximum",
                    "mean",
                    "water level",
                    "value",
                    "unit",
                    "parameter",
                    "quality",
                    "good",
                    "rejected",
                    "NA"),
            new Words(
                    "site",
                    "when",
                    "yyyy",
                    "mm",
                    "dd",
                    "streamflow",
                    "peak",
                    "average",
                    "gage height",
                    "result",
                    "units",
                    "series",
                    "flag",
                    "A",
                    "invalid",
                    "-9999"),
            new Words(
                    "Messstelle",
                    "Zeitpunkt",
                    "Jahr",
                    "Monat",
                    "Tag",
                    "Abfluss",
                    "Maximum",
                    "Mittelwert",
                    "Wasserstand",
                    "Wert",
                    "Einheit",
                    "Messgröße",
                    "Status",
                    "geprüft",
                    "ungültig",
                    "Lücke"),
            new Words(
                    "station",
                    "jour de mesure",
                    "année",
                    "mois",
                    "jour",
                    "débit",
                    "maximal",
                    "moyen",
                    "hauteur",
                    "valeur",
                    "unité",
                    "grandeur",
                    "qualité",
                    "bonne",
                    "rejeté",
                    "lacune"),
            new Words(
                    "estación",
                    "fecha",
                    "año",
                    "mes",
                    "día",
                    "caudal",
                    "máximo",
                    "medio",
                    "nivel",
                    "valor",
                    "unidad",
                    "variable",
                    "calidad",
                    "bueno",
                    "rechazado",
                    "s/d"),
            new Words(
                    "posto",
                    "data",
                    "ano",
                    "mês",
                    "dia",
                    "vazão",
                    "máxima",
                    "média",
                    "cota",
                    "valor",
                    "unidade",
                    "parâmetro",
                    "qualidade",
                    "boa",
                    "rejeitado",
                    "falha"));

    /** Spellings of units with their size in m3/s. The last three are not read, and must be refused. */
    private static final List<Map.Entry<String, Double>> UNITS = List.of(
            Map.entry("m³/s", 1.0),
            Map.entry("cumecs", 1.0),
            Map.entry("m^3 s-1", 1.0),
            Map.entry("l/s", 0.001),
            Map.entry("L/seg", 0.001),
            Map.entry("cfs", Math.pow(0.3048, 3)),
            Map.entry("ft^3/s", Math.pow(0.3048, 3)),
            Map.entry("cubic feet per second", Math.pow(0.3048, 3)),
            Map.entry("ML/day", 1000 / 86_400.0),
            Map.entry("m3/h", 1 / 3600.0),
            Map.entry("MGD", 0.0438),
            Map.entry("mm/d", 2.5),
            Map.entry("l/s/km²", 0.2));

    private static final List<Content> FLOODS =
            List.of(Content.ANNUAL_MAXIMA, Content.MONTHLY_MAXIMA, Content.DAILY_MEANS);

    private enum Content {
        ANNUAL_MAXIMA,
        MONTHLY_MAXIMA,
        DAILY_MEANS,
        ANNUAL_MEANS,
        MONTHLY_MEANS,
        STAGES
    }

    private enum UnitPlace {
        HEADING,
        ROW_BELOW,
        LINE_ABOVE,
        TITLE,
        FOOTER,
        COLUMN
    }

    /**
     * A file and the annual maxima, by station and year, that it holds in m3/s.
     *
     * @param readable whether it holds floods in a unit that is read, so that a refusal would be a fault too
     */
    private record Written(String text, Map<String, Double> maxima, boolean readable) {}

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** One random choice of everything that can vary. */
    private static final class Table {
        private final Random random;
        private final Words words;
        private final Content content;
        private final Map.Entry<String, Double> unit;
        private final UnitPlace unitPlace;
        private final boolean labelled;
        private final boolean splitDates;
        private final boolean flagged;
        private final boolean stageBeside;
        private final int stations;
        private final String delimiter;
        private final List<List<String>> rows = new ArrayList<>();
        private final Map<String, Double> maxima = new TreeMap<>();

        Table(Random random) {
            this.random = random;
            words = pick(random, LANGUAGES);
            content = random.nextBoolean() ? pick(random, FLOODS) : pick(random, List.of(Content.values()));
            unit = content == Content.STAGES
                    ? Map.entry(pick(random, List.of("m", "cm", "ft")), 1.0)
                    : pick(random, UNITS);
            labelled = random.nextInt(3) == 0;
            unitPlace = labelled ? UnitPlace.COLUMN : pick(random, List.of(UnitPlace.values()));
            splitDates = random.nextBoolean();
            flagged = random.nextBoolean();
            stageBeside = content != Content.STAGES && random.nextBoolean();
            stations = 1 + random.nextInt(2);
            delimiter = pick(random, List.of(",", ";", "\t"));
            for (int station = 0; station < stations; station++) {
                addRecord("0" + (71 + station));
            }
        }

        private void addRecord(String station) {
            Period step = switch (content) {
                case ANNUAL_MAXIMA, ANNUAL_MEANS -> Period.ofYears(1);
                case MONTHLY_MAXIMA, MONTHLY_MEANS -> Period.ofMonths(1);
                default -> Period.ofDays(1);
            };
            int years = step.getYears() == 1 ? 4 * YEARS : YEARS;
            LocalDate start = LocalDate.of(1990, 10, step.getDays() == 1 ? 1 : 14);
            for (LocalDate day : start.datesUntil(start.plusYears(years), step).toList()) {
                double value = (50 + random.nextInt(8000)) / 10.0;
                boolean spoilt = content != Content.MONTHLY_MAXIMA
                        && day.getYear() == 1992
                        && day.getMonthValue() == 10
                        && day.getDayOfMonth() == 14;
                if (spoilt) {
                    addRow(station, day, variable(), flagged ? number(900.5) : words.gap, unit.getKey(), words.bad);
                    continue;
                }
                addRow(station, day, variable(), number(value), unit.getKey(), words.good);
                if (FLOODS.contains(content)) {
                    maxima.merge(
                            station + " " + (day.getYear() + (day.getMonthValue() >= 10 ? 1 : 0)),
                            value * unit.getValue(),
                            Math::max);
                }
                if (labelled && stageBeside) {
                    addRow(station, day, words.stage, number(950.5), "cm", words.good);
                }
            }
        }

        private String variable() {
            return switch (content) {
                case ANNUAL_MAXIMA, MONTHLY_MAXIMA -> words.flow + " " + words.maximum;
                case ANNUAL_MEANS, MONTHLY_MEANS -> words.flow + " " + words.mean;
                case DAILY_MEANS -> words.flow;
                case STAGES -> words.stage;
            };
        }

        private String number(double value) {
            return Double.toString(value).replace('.', delimiter.equals(";") ? ',' : '.');
        }

        private void addRow(
                String station, LocalDate day, String variable, String value, String unitText, String quality) {
            rows.add(cells(
                    station,
                    splitDates
                            ? List.of("" + day.getDayOfMonth(), "" + day.getMonthValue(), "" + day.getYear())
                            : List.of(day.toString()),
                    variable,
                    value,
                    unitText,
                    quality,
                    number(950.5)));
        }

        private List<String> cells(
                String station,
                List<String> date,
                String variable,
                String value,
                String unitText,
                String quality,
                String stage) {
            List<String> cells = new ArrayList<>(List.of(station));
            cells.addAll(date);
            cells.add(value);
            Map.of(0, labelled, 1, unitPlace == UnitPlace.COLUMN, 2, flagged, 3, stageBeside && !labelled)
                    .entrySet()
                    .stream()
                    .filter(Map.Entry::getValue)
                    .map(Map.Entry::getKey)
                    .sorted()
                    .forEach(index -> cells.add(
                            List.of(variable, unitText, quality, stage).get(index)));
            return cells;
        }

        Written write() {
            String heading = labelled ? words.value : variable();
            String inBrackets = pick(random, List.of(" (%s)", " [%s]")).formatted(unit.getKey());
            List<List<String>> lines = new ArrayList<>();
            lines.add(cells(
                    words.station,
                    splitDates ? List.of(words.day, words.month, words.year) : List.of(words.date),
                    words.parameter,
                    unitPlace == UnitPlace.HEADING ? heading + inBrackets : heading,
                    words.unit,
                    words.quality,
                    words.stage + " (cm)"));
            if (random.nextBoolean()) {
                lines.get(0).replaceAll(text -> text.toUpperCase(Locale.ROOT).replace(' ', '_'));
            }
            if (unitPlace == UnitPlace.ROW_BELOW) {
                lines.add(cells("", Collections.nCopies(splitDates ? 3 : 1, ""), "", unit.getKey(), "", "", ""));
            }
            if (random.nextInt(3) == 0) {
                Collections.shuffle(rows, random);
            }
            lines.addAll(rows);
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, lines.get(0).size()).boxed().toList());
            if (random.nextBoolean()) {
                Collections.shuffle(order, random);
            }
            String above = switch (unitPlace) {
                case LINE_ABOVE -> words.unit + pick(random, List.of(": ", delimiter)) + unit.getKey() + "\n";
                case TITLE -> "# " + variable() + inBrackets + "\n";
                default -> "";
            };
            String below = unitPlace == UnitPlace.FOOTER ? "\n\n" + variable() + inBrackets : "";
            return new Written(
                    lines.stream()
                            .map(line -> order.stream().map(line::get).collect(Collectors.joining(delimiter)))
                            .collect(Collectors.joining("\n", above, below)),
                    maxima,
                    !maxima.isEmpty() && UNITS.indexOf(unit) < UNITS.size() - 3);
        }
    }

    @Property(seed = "16", tries = 250)
    void isReadRightOrRefused(@ForAll Random random) throws IOException {
        Written written = new Table(random).write();
        Path file = Files.writeString(
                Files.createTempFile("layout", ".csv"),
                written.text,
                pick(random, List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)));
        Read read = Read.file(file, InputRole.PEAKS);
        Files.delete(file);
        String description = written.text.substring(0, Math.min(400, written.text.length())) + "\n" + read.problems();

        Map<String, Double> found = new TreeMap<>();
        read.entries().stream()
                .map(InputEntry::station)
                .distinct()
                .forEach(station -> read.record(station).peaks().stream()
                        .filter(ListedPeak::used)
                        .forEach(peak -> found.put(station + " " + peak.year(), peak.discharge())));
        if (found.isEmpty()) {
            assertThat(read.problems())
                    .as(description)
                    .filteredOn(problem -> problem.severity() == Problem.Severity.ERROR)
                    .hasSizeBetween(1, 4);
        } else {
            assertThat(found.keySet()).as(description).isEqualTo(written.maxima.keySet());
            written.maxima.forEach(
                    (key, peak) -> assertThat(found.get(key)).as(description).isCloseTo(peak, withinPercentage(1e-7)));
        }
        assertThat(found.isEmpty()).as(description).isEqualTo(!written.readable);
    }
}
