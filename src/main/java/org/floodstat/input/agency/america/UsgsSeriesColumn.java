package org.floodstat.input.agency.america;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Sampling;

/**
 * A column of discharges in the layout of the US Geological Survey's RDB files. Its heading ends with the code of the
 * parameter, 00060, and that of the statistic if it has one, as in {@code 2_00060_00003}. The agency's Python client
 * writes {@code 00060_Mean} for that, and early files have {@code dv_va}.
 *
 * @param codes the column of its qualification codes, or -1
 * @param statistic the code of the statistic; empty for instantaneous values
 */
record UsgsSeriesColumn(int index, int codes, String heading, String statistic) {
    private static final Pattern HEADING =
            Pattern.compile("(?i)(?:.*[_x])?00060(?:_(\\d{5}|mean|maximum|minimum))?|(dv)_va");

    static boolean isHeading(String heading) {
        return HEADING.matcher(heading).matches();
    }

    /**
     * The columns of discharge, or only the one that the options name.
     *
     * @param configured the column that the options name, or -1
     * @throws InputException if two columns have the same sampling
     */
    static List<UsgsSeriesColumn> in(List<String> headings, int configured) {
        if (configured >= 0) {
            return List.of(at(headings, configured));
        }
        List<UsgsSeriesColumn> columns = new ArrayList<>();
        for (int index = 0; index < headings.size(); index++) {
            if (isHeading(headings.get(index))) {
                UsgsSeriesColumn column = at(headings, index);
                columns.forEach(column::requireOtherSampling);
                columns.add(column);
            }
        }
        return columns;
    }

    private static UsgsSeriesColumn at(List<String> headings, int index) {
        String heading = headings.get(index);
        Matcher parts = HEADING.matcher(heading);
        String statistic = !parts.matches() ? null : parts.group(parts.group(2) == null ? 1 : 2);
        String codesHeading = heading.replaceFirst("(?i)_va$", "") + "_cd";
        return new UsgsSeriesColumn(
                index,
                headings.stream().map(codesHeading::equalsIgnoreCase).toList().indexOf(true),
                heading,
                switch (statistic == null ? "" : statistic.toLowerCase(Locale.ROOT)) {
                    case "" -> "";
                    case "maximum" -> "00001";
                    case "minimum" -> "00002";
                    case "mean", "dv" -> "00003";
                    default -> String.valueOf(statistic);
                });
    }

    private void requireOtherSampling(UsgsSeriesColumn other) {
        Optional<Sampling> sampling = UsgsCodes.sampling(statistic);
        if (sampling.isPresent() && sampling.equals(UsgsCodes.sampling(other.statistic))) {
            throw InputException.ofFile(Message.of("several-discharges", List.of(other.heading, heading), ""));
        }
    }

    /** Passes on a value of this column, unless its statistic gives no floods. */
    void add(AgencyDischarges.Reading reading, AgencyDischarges discharges, ReadContext context) {
        Optional<Sampling> sampling = UsgsCodes.sampling(statistic);
        if (sampling.isPresent()) {
            discharges.add(sampling.get(), heading, reading);
        } else if (!Double.isNaN(reading.value())) {
            context.leaveOut(UsgsCodes.otherStatistic(statistic));
        }
    }
}
