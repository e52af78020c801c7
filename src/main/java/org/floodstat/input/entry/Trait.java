package org.floodstat.input.entry;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a word says about the statistic that values are, or about the period that each covers. The words are those of
 * English, French, German, Italian, Spanish and Portuguese, and the abbreviations of their hydrological services.
 */
public enum Trait {
    MAXIMUM(
            "max|maxi|maxim\\w+|\\w+maxim(um|a)|massim[oaie]|peaks?|peakflow|maxflow|maxq|amax|annmax|ams|[qhwt]max|qp|qpeak|hq|qixa?|qjx"
                    + "|highest|largest|pointes?|\\w*scheitel\\w*|\\w*spitzen?|spitzen\\w+|\\w*hochstwerte?|\\w*hochwasser|colmo|picos?|punta"),
    MINIMUM("min|minim\\w+|\\w+minim(um|a)|[qhwt]min|[mn]?nq|lowest|lowflows?|niedrigwasser\\w*|etiages?|qmna|7q\\d*"),
    MEAN(
            "means?|averages?|avg|median|moy|moyen(ne)?s?|\\w*mittel(werte?)?|mittlere\\w*|medi[oaie]s?|promedios?|mq|[qh]mean|qavg|[qh]moy|qmj"),
    INSTANTANEOUS("inst|instant|instantane\\w*|istantane[aoei]|momentan\\w*|qixa?"),
    DAILY("daily|journalier\\w*|quotidien\\w*|tages\\w+|taglich\\w*|giornalier[aoei]|diari[oa]s?|qmj|qjx|gdf"),
    MONTHLY("monthly|mensuel\\w*|monats\\w+|monatlich\\w*|mensil[ei]|mensual\\w*|mensa(l|is)"),
    ANNUAL("annual[ei]?|yearly|annuel\\w*|jahres\\w*|jahrlich\\w*|annu[aoe]|anua(l|is|les)|amax|annmax|ams|qixa");

    private final Pattern words;

    Trait(String words) {
        this.words = Pattern.compile(words);
    }

    /** The traits that a word in {@link PlainText} names. "Tagesmittel" names two. */
    public static Stream<Trait> of(String word) {
        return Arrays.stream(values()).filter(trait -> trait.words.matcher(word).matches());
    }
}
