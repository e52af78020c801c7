package org.floodstat.input.agency.america;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Spelling;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The specification files (.psf) and export files (.EXP) of PeakFQ, the US Geological Survey's program for flood
 * frequency analysis. A line "Station" is followed by that station's settings, each a keyword with its arguments:
 *
 * <pre>
 * Station 01234567
 *      PCPT_Thresh 1890 1929 5000 1E+20
 *      Interval 1903 8000 12000
 *      LOType MGBT
 * </pre>
 *
 * <p>The keywords are those of version 7.5.1 ({@code PARSESTASPECS}, {@code PRTEXP} and {@code Project.vb}) and of
 * version 8 ({@code readInputs.R} of the R package peakfq). {@link PeakFqStation} gives them their meaning.
 */
final class PeakFqSettings implements AgencyText {
    private static final Pattern STATION_LINE = Pattern.compile("(?i)\\h*Station\\h+\\S+\\h*");

    /** Lines that a table would not have. */
    private static final Pattern TYPICAL_LINE = Pattern.compile(
            "(?i)\\h*(PCPT_Thresh|Analyze|SkewOpt\\w*|GenSkew|BegYear|LOType|LoThresh|Urb/Reg|I\\h+(ASCI|RDB)|Interval\\h+\\d+)\\h.*");

    /** The keywords of a specification file, as its manual spells them. */
    private static final List<String> KEYWORDS = List.of(
            ("Station I O Update Verbose PCPT_Thresh Interval Peak Analyze BegYear EndYear HistPeriod SkewOpt GenSkew SkewSE"
                            + " UseSkewMap WeightOpt LOType LoThresh HiThresh GageBase Urb/Reg Latitude Longitude HiSys LoHist PlotName")
                    .split(" ", -1));

    /** The words that may follow "O", which sets an option of the output. */
    private static final List<String> OUTPUT_KEYWORDS =
            List.of("File", "Plot", "Additional", "Export", "Empirical", "Debug", "ConfInterval", "Extended", "EMA");

    /**
     * The lines of an export file that repeat a setting, and the keyword that each stands for. The rest are results.
     */
    private static final Map<String, String> EXPORTED_SETTINGS = Map.of(
            "analysis", "analyze",
            "begyear", "begyear",
            "endyear", "endyear",
            "skewoption", "skewopt",
            "regskew", "genskew",
            "regmseg", "regmseg",
            "weightopt", "weightopt",
            "pilf_method", "lotype",
            "pilf_thresh", "lothresh",
            "mgbt_pilf_thresh", "lothresh");

    @Override
    public String key() {
        return "peakfq";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(STATION_LINE.asMatchPredicate())
                && head.stream().anyMatch(TYPICAL_LINE.asMatchPredicate());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new SettingsParser(context);
    }

    /** Reads the options of the whole file, and hands each station's lines to a {@link PeakFqStation}. */
    private static final class SettingsParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Unit unit;
        private final Set<String> stationsRead = new HashSet<>();
        private boolean export;
        private String station = "";

        /** It is null before the first station, and within one that is passed over. */
        private @Nullable PeakFqStation settings;

        SettingsParser(ReadContext context) {
            this.context = context;
            values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            unit = values.unit("cfs");
            context.settle("variable", "discharge", "the rules of PeakFQ");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Cells words = new Cells(List.of(line.replaceAll("\\h+", " ").strip().split(" ", Limits.COLUMNS)));
            String keyword = words.at(0).toLowerCase(Locale.ROOT);
            if (keyword.equals("station") && words.at(1).equals("-")) {
                export = true; // In an export file, a title such as "Station - 01234567 EXAMPLE RIVER" comes first.
            } else if (keyword.equals("station")) {
                startStation(words.at(1), location);
            } else if (export) {
                readExportedLine(keyword, words, location);
            } else if (keyword.equals("'no") && words.at(1).equalsIgnoreCase("historic")) {
                warn(location, Message.of("peakfq-historic-peaks"));
            } else if (!keyword.isEmpty() && !keyword.startsWith("'")) {
                readSpecification(keyword, words, location);
            }
        }

        private void startStation(String id, SourceLocation location) {
            finish();
            station = id;
            if (!stationsRead.add(values.station(id))) {
                throw new InputException(Message.of("peakfq-station-twice"));
            }
            settings = new PeakFqStation(values.station(id), location, export, unit, context);
        }

        private void readExportedLine(String keyword, Cells words, SourceLocation location) {
            String setting = EXPORTED_SETTINGS.get(keyword);
            if (settings != null && setting != null) {
                settings.read(setting, words, location);
            } else if (settings != null && keyword.equals("syspeaks")) {
                settings.markAsEarlyExport(); // Later versions call this line GagedPeaks.
            }
        }

        private void readSpecification(String keyword, Cells words, SourceLocation location) {
            if (!isKnown(words.at(0), KEYWORDS, location)) {
                return;
            }
            switch (keyword) {
                case "i" -> noteInputFile(words, location);
                case "o" -> readOutputOption(words, location);
                case "update", "verbose" -> {} // These tell PeakFQ to rewrite the file.
                default -> {
                    if (settings != null) {
                        settings.read(keyword, words, location);
                    } else if (station.isEmpty()) {
                        throw new InputException(Message.of("peakfq-no-station"));
                    }
                }
            }
        }

        /** Whether a word is one of the keywords. If it is not, the user is warned and told the nearest one. */
        private boolean isKnown(String word, List<String> keywords, SourceLocation location) {
            if (keywords.stream().anyMatch(word::equalsIgnoreCase)) {
                return true;
            }
            warn(location, Message.of("peakfq-keyword", InputException.quote(word), Spelling.nearest(word, keywords)));
            return false;
        }

        private void noteInputFile(Cells words, SourceLocation location) {
            if (!words.at(1).equalsIgnoreCase("INFO")) {
                note(location, Message.of("peakfq-input-file", InputException.quote(words.at(2))));
            }
        }

        /** Tells the user of the options that change a figure, since the job sets those for all its stations. */
        private void readOutputOption(Cells words, SourceLocation location) {
            if (!isKnown(words.at(1), OUTPUT_KEYWORDS, location)) {
                return;
            }
            String option = (words.at(1) + " " + words.at(2)).toLowerCase(Locale.ROOT);
            if (option.startsWith("confinterval")) {
                note(location, Message.of("peakfq-confidence", words.at(2)));
            } else if (option.equals("plot position")) {
                note(location, Message.of("peakfq-plot-position"));
            } else if (option.equals("extended yes")) {
                note(location, Message.of("peakfq-extended"));
            } else if (option.equals("ema no")) {
                warn(location, PeakFqStation.NO_BULLETIN_17B);
            }
        }

        private void note(SourceLocation location, Message message) {
            context.report(Problem.note(location, station, message));
        }

        private void warn(SourceLocation location, Message message) {
            context.report(Problem.warning(location, station, message));
        }

        @Override
        public String station() {
            return station;
        }

        @Override
        public void finish() {
            if (settings != null) {
                context.tryRead(settings.location(), station, settings::passOn);
            }
            settings = null;
        }
    }
}
