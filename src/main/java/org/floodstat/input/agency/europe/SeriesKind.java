package org.floodstat.input.agency.europe;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.file.Sampling;

/**
 * What each value of a series stands for, such as the mean of a day or the maximum of a year.
 *
 * @param ofMeans whether a maximum is taken from means, and not from instantaneous values
 */
record SeriesKind(Period period, Statistic statistic, boolean ofMeans) {

    /** A number of minutes, which must not be taken for a minimum. */
    private static final Pattern MINUTES = Pattern.compile("\\d+ ?min(?!im)(ut(en|es|i|e))?");

    /** The span that a value covers, with the parts of words that name it. The first that a text names counts. */
    enum Period {
        LONG_TERM(values -> Message.of("long-term", values), "\\bltv\\b|long ?term|langjahr|mehrjahr"),
        YEAR(values -> Message.of("annual", values), "year|jahr|annu|\\bamax\\b"),
        MONTH(values -> Message.of("monthly", values), "month|monat|mensu|mensil"),
        WEEK(values -> Message.of("weekly", values), "week|woche|hebdo|settiman"),
        DAY(values -> Message.of("daily", values), "day|daily|\\btag(es|lich|\\b)|journ|giorn"),
        FINER(values -> Message.of("sub-daily", values), "hour|stund|horair|orari|minut|high res|hochaufl"),
        UNKNOWN(values -> values, "");

        @SuppressWarnings("ImmutableEnumChecker") // The function has no state.
        private final UnaryOperator<Message> adjective;

        private final Pattern words;

        Period(UnaryOperator<Message> adjective, String words) {
            this.adjective = adjective;
            this.words = Pattern.compile(words);
        }

        /** The period of values that are usually so many days apart. It is unknown if no usual one fits. */
        static Period ofSpacing(double days) {
            if (days < 1.5) {
                return days < 0.9 ? FINER : DAY;
            }
            // Maxima may be dated when they occurred, so that their spacing varies widely.
            if (days >= 20 && days <= 45) {
                return MONTH;
            }
            return days >= 200 ? YEAR : UNKNOWN;
        }
    }

    /** What is taken of the values in a period. The first that a text names counts. */
    enum Statistic {
        MINIMUM(Message.of("minima"), "minim|min\\b"),
        MAXIMUM(Message.of("maxima"), "max|massim|hochst|spitze|scheitel|peak"),
        TOTAL(Message.of("totals"), "total|\\bsum|summe"),
        MEAN(Message.of("means"), "mean|mittel|\\bmit\\b|moyen|\\bmedi[ae]\\b|average"),
        INSTANTANEOUS(Message.of("instantaneous-values"), "instant|istantan|momentan|einzelwert|\\bcmd\\b"),
        UNKNOWN(Message.of("values"), "");

        @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
        private final Message plural;

        private final Pattern words;

        Statistic(Message plural, String words) {
            this.plural = plural;
            this.words = Pattern.compile(words);
        }
    }

    /** The kind that a text names in German, English, French or Italian, such as "Tagesmittel" or "Year.Max". */
    static SeriesKind named(String text) {
        String words = MINUTES.matcher(PlainText.of(text)).replaceAll(" minutes ");
        return new SeriesKind(
                Arrays.stream(Period.values())
                        .filter(period -> period.words.matcher(words).find())
                        .findFirst()
                        .orElseThrow(),
                Arrays.stream(Statistic.values())
                        .filter(statistic -> statistic.words.matcher(words).find())
                        .findFirst()
                        .orElseThrow(),
                Statistic.MEAN.words.matcher(words).find());
    }

    SeriesKind with(Period other) {
        return new SeriesKind(other, statistic, ofMeans);
    }

    /** Whether the spacing of the dates has to show the period. */
    boolean needsSpacing() {
        return period == Period.UNKNOWN && statistic != Statistic.INSTANTANEOUS;
    }

    /**
     * How such values are passed on, or nothing if they say nothing of floods. Daily values of which no more is known
     * are taken for means, as nearly all are.
     */
    Optional<Sampling> sampling() {
        if (statistic == Statistic.MINIMUM || statistic == Statistic.TOTAL) {
            return Optional.empty();
        }
        boolean maxima = statistic == Statistic.MAXIMUM;
        return Optional.ofNullable(
                switch (period) {
                    case YEAR -> maxima ? Sampling.ANNUAL_MAXIMA : null;
                    case MONTH -> maxima ? Sampling.MONTHLY_MAXIMA : null;
                    case DAY ->
                        maxima
                                ? Sampling.DAILY_MAXIMA
                                : statistic == Statistic.INSTANTANEOUS ? Sampling.INSTANTANEOUS : Sampling.DAILY_MEANS;
                    case FINER, UNKNOWN -> Sampling.INSTANTANEOUS;
                    case WEEK, LONG_TERM -> null;
                });
    }

    /** The values in words, such as "monthly means". */
    Message text() {
        return period.adjective.apply(statistic.plural);
    }
}
