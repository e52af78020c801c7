package org.floodstat.input.station;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.series.RegionalSkew;
import org.floodstat.hydrology.station.Choices;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.DecisionValues;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The decisions on one station, merged. An analyst's overrule PeakFQ's specifications, and those overrule its export.
 * Of two of the same origin and subject the later one holds. The years to leave out add up.
 */
final class Decisions {
    private final Map<ColumnKind, String> values = new EnumMap<>(ColumnKind.class);
    private final Set<Integer> excludedYears = new TreeSet<>();
    private RegionalSkew.@Nullable Weighting weighting;

    Decisions(List<InputEntry.Decision> rows, Unit unit, Consumer<Problem> problems) {
        Map<ColumnKind, InputEntry.Decision.Origin> origins = new EnumMap<>(ColumnKind.class);
        for (InputEntry.Decision row : rows.stream()
                .sorted(Comparator.comparing(InputEntry.Decision::origin))
                .toList()) {
            takeWeighting(row);
            if (row.values().containsKey(ColumnKind.LOW_OUTLIERS)
                    && origins.get(ColumnKind.LOW_OUTLIER_THRESHOLD) != row.origin()) {
                values.remove(ColumnKind.LOW_OUTLIER_THRESHOLD);
            }
            row.values().forEach((subject, value) -> {
                String converted = subject == ColumnKind.LOW_OUTLIER_THRESHOLD
                        ? Double.toString(row.unit().convert(Double.parseDouble(value), unit))
                        : value;
                String earlier = values.put(subject, converted);
                boolean sameOrigin = origins.put(subject, row.origin()) == row.origin();
                if (subject == ColumnKind.EXCLUDE_YEARS) {
                    excludedYears.addAll(DecisionValues.years(value));
                } else if (sameOrigin && !converted.equals(earlier)) {
                    problems.accept(Problem.warning(
                            row.place(), row.station(), Message.of("decision-overruled", subject.key())));
                }
            });
        }
        if (!values.containsKey(ColumnKind.REGIONAL_SKEW)) {
            rows.stream()
                    .filter(row -> row.weighting() != null)
                    .findFirst()
                    .ifPresent(row ->
                            problems.accept(Problem.warning(row.place(), row.station(), Message.of("peakfq-no-skew"))));
        }
    }

    /** A rule of weighting goes with the regional skew of its own file, or else with one that is still to come. */
    private void takeWeighting(InputEntry.Decision row) {
        if (row.weighting() != null
                && (row.values().containsKey(ColumnKind.REGIONAL_SKEW)
                        || !values.containsKey(ColumnKind.REGIONAL_SKEW))) {
            weighting = row.weighting();
        }
    }

    private Optional<String> value(ColumnKind subject) {
        return Optional.ofNullable(values.get(subject));
    }

    private int firstYear() {
        return value(ColumnKind.FROM_YEAR).map(Integer::parseInt).orElse(Integer.MIN_VALUE);
    }

    private int lastYear() {
        return value(ColumnKind.TO_YEAR).map(Integer::parseInt).orElse(Integer.MAX_VALUE);
    }

    /** Whether a year lies in the period to use and is not left out. */
    boolean allows(int year) {
        return year >= firstYear() && year <= lastYear() && !excludedYears.contains(year);
    }

    /** Marks a peak as unused if a decision leaves it out. */
    ListedPeak applyTo(ListedPeak peak) {
        boolean regulated = peak.qualifiers().contains(Qualifier.REGULATED)
                || peak.qualifiers().contains(Qualifier.CHANGED_CATCHMENT);
        boolean excluded = (peak.year() != null && !allows(peak.year()))
                || (regulated && "exclude".equals(values.get(ColumnKind.REGULATED)));
        return excluded && peak.used() ? peak.asUnused(Message.of("left-out-by-decision")) : peak;
    }

    /** The decisions that concern the analysis. */
    Choices choices() {
        Double threshold = value(ColumnKind.LOW_OUTLIER_THRESHOLD)
                .map(Double::valueOf)
                .or(() -> value(ColumnKind.LOW_OUTLIERS).map(test -> switch (test) {
                    case "mgbt" -> Choices.MULTIPLE_GRUBBS_BECK;
                    case "gbt" -> Choices.SINGLE_GRUBBS_BECK;
                    default -> 0.0;
                }))
                .orElse(null);
        return new Choices(
                keyword(ColumnKind.DISTRIBUTION, Family.values()),
                keyword(ColumnKind.ESTIMATOR, Estimator.values()),
                threshold,
                value(ColumnKind.REGIONAL_SKEW).flatMap(this::regionalSkew).orElse(null),
                value(ColumnKind.SPLIT_YEARS).map(DecisionValues::years).orElse(List.of()));
    }

    private Optional<RegionalSkew> regionalSkew(String skew) {
        return skew.equals(DecisionValues.NONE)
                ? Optional.of(RegionalSkew.NONE)
                : value(ColumnKind.REGIONAL_SKEW_MSE)
                        .map(error -> new RegionalSkew(
                                Double.parseDouble(skew),
                                Double.parseDouble(error),
                                Objects.requireNonNullElse(weighting, RegionalSkew.Weighting.ALL_YEARS)));
    }

    private <K extends Keyword> @Nullable K keyword(ColumnKind subject, K[] options) {
        return Arrays.stream(options)
                .filter(option -> option.key().equals(values.get(subject)))
                .findFirst()
                .orElse(null);
    }
}
