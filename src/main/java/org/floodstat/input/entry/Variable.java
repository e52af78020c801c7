package org.floodstat.input.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.floodstat.hydrology.Keyword;

/** The quantity that a time series measures, with the words by which headings name it. */
public enum Variable implements Keyword {
    DISCHARGE(""),
    RAIN(
            "rain|rainfall|precip|prcp|ppt|precipitations?|pluies?|niederschlag|niederschlage|regen|pioggia|precipitazione|precipitacion|precipitacao|lluvias?|chuvas?"),
    TEMPERATURE("temp|temperature|temperatur|temperatura|tmax|tmin|tmean|\\w+temperatur"),
    EVAPORATION("pet|etp|evaporation|evapotranspiration|verdunstung|evaporacion|evaporacao"),
    SNOW("snow|neige|schnee|schneehohe|neve|nieve"),
    STAGE(
            "stages?|levels?|waterlevels?|wl|heights?|gau?geheight|ht|hauteurs?|niveaux?|cotes?|wasserstand|wasserstande|pegelstand|livell[oi]|altezza"
                    + "|nivel|niveles|niveis|cotas?|alturas?|limnimetr\\w+|(water|surface) (elevation|depth)|wse|tide|hmax|hmean|hmoy|wmax"),
    STORAGE("storage|volumes?|inhalt|volumen"),
    /** A quantity that no job reads, such as a velocity or a load of sediment. */
    OTHER(
            "velocity|vitesse|geschwindigkeit|velocidad|velocidade|velocita|sediments?|sedimentos?|turbidity|conductivity|conductance|salinity"
                    + "|concentration|oxygen|nitrate|ph|humidity|pressure|radiation|wind");

    private final Pattern words;

    Variable(String words) {
        this.words = Pattern.compile("(^| )(" + words + ")( |$)");
    }

    /** The variables that some job reads. */
    public static List<Variable> readable() {
        return Arrays.stream(values()).filter(variable -> variable != OTHER).toList();
    }

    /** Finds a variable other than discharge in a heading that has been through {@link PlainText#of}. */
    public static Optional<Variable> findIn(String plainWords) {
        return Arrays.stream(values())
                .filter(variable -> variable != DISCHARGE
                        && variable.words.matcher(plainWords).find())
                .findFirst();
    }

    /** The variable as messages name it. */
    public Message text() {
        return switch (this) {
            case STAGE -> Message.of("water-level");
            case OTHER -> Message.of("another-quantity");
            case DISCHARGE -> Message.of("discharge");
            case RAIN -> Message.of("rain");
            case TEMPERATURE -> Message.of("temperature");
            case EVAPORATION -> Message.of("evaporation");
            case SNOW -> Message.of("snow");
            case STORAGE -> Message.of("storage");
        };
    }
}
