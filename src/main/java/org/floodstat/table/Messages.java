package org.floodstat.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.Keyword;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Unit;

/** The message catalogue of one language, and its way of writing numbers. */
public final class Messages {
    /** The files of a language's catalogue. No key is in two of them. A {@link Message} has texts of its own. */
    static final List<String> PARTS =
            List.of("messages", "input", "site", "workbook", "print", "project", "forecast", "runoff", "ungauged");

    /** The wording of the result tables and the terminal, which call distributions and estimators by their keys. */
    public static final Messages ENGLISH = new Messages("en", true);

    public static final List<String> LANGUAGES = List.of("en", "fr", "de", "it");
    private static final Pattern GAP = Pattern.compile("\\{(?:(\\d)(:word|:name)?|=(\\w+))}");

    private final Properties texts = new Properties();
    private final Map<Keyword, String> translated = new ConcurrentHashMap<>();
    private final String language;
    private final boolean keepsKeys;
    private final DecimalFormatSymbols symbols;

    /** Loads the catalogue of one of the {@link #LANGUAGES}. */
    public Messages(String language) {
        this(language, false);
    }

    private Messages(String language, boolean keepsKeys) {
        this.language = language;
        this.keepsKeys = keepsKeys;
        this.symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(language));
        PARTS.forEach(part -> load(part + "_" + language + ".properties"));
    }

    private void load(String name) {
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(Messages.class.getResourceAsStream(name), name), StandardCharsets.UTF_8)) {
            texts.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String language() {
        return language;
    }

    /**
     * The text under a key, with {0}, {1} and so on filled in. {0:word} is a keyword to translate. {0:name} is the key
     * of a distribution or an estimator, which a report gives by its name, and so is the gev in {=gev}. Several keys
     * may be parted by commas.
     */
    public String text(String key, Object... arguments) {
        String text = Objects.requireNonNull(texts.getProperty(key), () -> "The catalogue lacks " + key);
        return arguments.length == 0 || text.indexOf('{') < 0
                ? text
                : GAP.matcher(text).replaceAll(gap -> {
                    String argument = gap.group(1) == null
                            ? gap.group(3)
                            : String.valueOf(arguments[Integer.parseInt(gap.group(1))]);
                    boolean isName = gap.group(1) == null || ":name".equals(gap.group(2));
                    boolean inWords = isName ? !keepsKeys : gap.group(2) != null;
                    return Matcher.quoteReplacement(
                            inWords
                                    ? Arrays.stream(argument.split(", ", -1))
                                            .map(word -> words(new Word(word)))
                                            .collect(Collectors.joining(", "))
                                    : argument);
                });
    }

    /** A number rounded as a workbook shows it, or a dash where it is not known. */
    public String number(double value, ColumnType type) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        int decimals = Math.min(12, type.decimals(value));
        double scaled = value;
        for (int i = 0; i < decimals; i++) {
            scaled *= 10;
        }
        // Only a value next to a tie needs its exact decimal digits, which are slow to find.
        boolean clear = Math.abs(scaled) < 1e9 && Math.abs(Math.abs(scaled - Math.rint(scaled)) - 0.5) > 1e-4;
        return exact(
                clear
                        ? BigDecimal.valueOf(Math.round(scaled), decimals)
                        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    /** A number with all the digits that the result tables print. */
    public String exact(double value) {
        return exact(new BigDecimal(Decimals.of(value)));
    }

    private String exact(BigDecimal value) {
        return value.toPlainString().replace('.', symbols.getDecimalSeparator());
    }

    /** A cell that is not a number, in words. A keyword without an entry stands for itself. */
    public String words(Object cell) {
        if (cell instanceof Message message) {
            return message.in(language);
        }
        if (cell instanceof Finding finding) {
            return text("finding." + finding.code(), finding.arguments().toArray());
        }
        if (cell instanceof Keywords several) {
            return several.items().stream().map(this::words).collect(Collectors.joining(", "));
        }
        if (cell instanceof List<?> parts) {
            return parts.stream().map(this::words).collect(Collectors.joining("; "));
        }
        if (cell instanceof Keyword keyword) {
            String known = translated.get(keyword);
            return known != null
                    ? known
                    : translated.computeIfAbsent(
                            keyword, _ -> texts.getProperty("word." + keyword.key(), keyword.key()));
        }
        return cell instanceof Boolean yes ? text(yes ? "word.true" : "word.false") : cell.toString();
    }

    public String heading(Column column, Unit unit) {
        String heading = text("column." + column.heading(), column.argument());
        return switch (column.type()) {
            case DISCHARGE -> heading + " (" + symbol(unit) + ")";
            case RETURN_PERIOD -> heading + " (" + text("unit.years") + ")";
            case PERCENT -> heading + " (%)";
            default -> heading;
        };
    }

    public static String symbol(Unit unit) {
        return unit.key().replace('3', '³');
    }
}
