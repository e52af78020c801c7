package org.floodstat.input.agency.france;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyDischarges.Reading;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * The values of one table from the French national hydrometric database. Its two services share the names of the
 * quantities (grandeurs), and the codes for the status and the qualification of a value. The source is Hub'Eau's
 * answers to its users in the repository BRGM/hubeau, which show both services' files with their codes and labels.
 */
final class FrenchValues {
    /** The quantities that give floods, in upper case. Version 1 of Hub'Eau calls the daily mean QmJ. */
    private static final Map<String, Sampling> SAMPLINGS = Map.of(
            "Q", Sampling.INSTANTANEOUS,
            "QMJ", Sampling.DAILY_MEANS,
            "QMNJ", Sampling.DAILY_MEANS,
            "QIXJ", Sampling.DAILY_MAXIMA,
            "QIXNJ", Sampling.DAILY_MAXIMA,
            "QIXM", Sampling.MONTHLY_MAXIMA);

    private final InputTable table;
    private final AgencyDischarges discharges;
    private final int date;
    private final int value;
    private final int status;
    private final int qualification;

    FrenchValues(InputTable table, AgencyColumns columns, AgencyDischarges discharges, int date, int value) {
        this.table = table;
        this.discharges = discharges;
        this.date = date;
        this.value = value;
        status = table.use(columns.find("(code|libelle)?statut(serie|obs)?"), "quality");
        qualification = table.use(columns.find("(code|libelle)?qualification(obs)?"), "quality");
    }

    /**
     * Passes on the value of a row and returns true, unless its quantity gives no floods.
     *
     * @param quantity such as QmnJ; empty if the file does not name it
     * @param evidence where the quantity is named
     */
    boolean add(String station, Row row, Unit unit, String quantity, Message evidence) {
        String name = quantity.toUpperCase(Locale.ROOT);
        Sampling sampling = SAMPLINGS.get(name);
        if (name.isEmpty()) {
            discharges.addWithGivenSampling(evidence, reading(station, row, unit, false));
        } else if (sampling != null) {
            discharges.add(
                    sampling, evidence.toString(), reading(station, row, unit, sampling == Sampling.MONTHLY_MAXIMA));
        } else {
            table.context().leaveOut(reasonToLeaveOut(name));
            return false;
        }
        return true;
    }

    private static Message reasonToLeaveOut(String quantity) {
        if (quantity.startsWith("H")) {
            return AgencyDischarges.LEVELS;
        }
        if (quantity.startsWith("QIN")) {
            return AgencyDischarges.MINIMA;
        }
        if (quantity.equals("QMM")) {
            return AgencyDischarges.MONTHLY_MEANS;
        }
        throw new InputException(Message.of("unknown-quantity", InputException.quote(quantity)));
    }

    /** A monthly value is dated the first of its month, so that day says nothing about the flood. */
    private Reading reading(String station, Row row, Unit unit, boolean monthly) {
        PartialDate when = table.date(row, date);
        if (monthly && when != null && when.day() == 1) {
            when = PartialDate.ofDate(when.year(), when.month(), 0);
        }
        return new Reading(station, table.location(row), when, table.number(row, value), unit, marks(row));
    }

    /** The two columns use the same numbers with other meanings, so the marks are named by their labels. */
    private List<QualityMark> marks(Row row) {
        List<QualityMark> marks = new ArrayList<>();
        switch (word(row, status)) {
            case "0", "4", "sans validation", "brut", "brute" ->
                marks.add(QualityMark.note("brute", Message.of("raw")));
            case "8", "12", "corrigee", "pre validee" ->
                marks.add(QualityMark.note("pré-validée", Message.of("provisional")));
            case "", "16", "validee" -> {}
            default -> marks.add(QualityMark.unknown(table.text(row, status), false));
        }
        switch (word(row, qualification)) {
            case "12", "douteuse" -> marks.add(QualityMark.doubt("douteuse", Message.of("doubtful")));
            case "", "16", "20", "non qualifiee", "bonne" -> {}
            default -> marks.add(QualityMark.unknown(table.text(row, qualification), true));
        }
        return marks;
    }

    private String word(Row row, int column) {
        String text = table.text(row, column);
        return text.length() <= 2 ? text : PlainText.of(text).replaceFirst("^donnee | 0$", "");
    }
}
