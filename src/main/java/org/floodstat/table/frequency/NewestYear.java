package org.floodstat.table.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** The rarest floods of the newest year that any station has. */
final class NewestYear {
    private static final int LISTED = 8;

    /** A flood that comes more often than this is not worth a line. */
    private static final double LEAST_YEARS = 10;

    private final List<Flood> floods = new ArrayList<>();
    private final Set<String> stations = new HashSet<>();
    private int year = Integer.MIN_VALUE;

    private record Flood(String station, String name, ListedPeak peak, double returnPeriod, boolean extrapolated) {}

    void add(StationOutcome station) {
        for (ListedPeak peak : station.record().peaks()) {
            if (peak.used() && peak.year() != null && peak.year() >= year) {
                if (peak.year() > year) {
                    year = peak.year();
                    floods.clear();
                    stations.clear();
                }
                stations.add(station.station());
                double years = station.returnPeriod(peak.discharge());
                if (years >= LEAST_YEARS) {
                    floods.add(new Flood(
                            station.station(),
                            station.record().metadata().place(),
                            peak,
                            years,
                            station.result().isExtrapolated(years)));
                }
            }
        }
    }

    /** The section, which is empty where no peak has a year. The function makes the first cell from a station's id. */
    List<Block> blocks(ReportContext context, Function<String, Object> firstCell) {
        if (year == Integer.MIN_VALUE) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                context.section("text.newest-year", year),
                new Block.Paragraph(context.text(
                        "text.notable-floods", Decimals.of(LEAST_YEARS), floods.size(), stations.size()))));
        if (!floods.isEmpty()) {
            blocks.add(Block.Grid.of(
                    Table.<Flood>of("notable")
                            .column("station", ColumnType.TEXT, flood -> firstCell.apply(flood.station))
                            .column("name", ColumnType.TEXT, Flood::name)
                            .column("date", ColumnType.TEXT, flood -> flood.peak.date())
                            .column("discharge", ColumnType.DISCHARGE, flood -> flood.peak.discharge())
                            .column(
                                    "return_period",
                                    ColumnType.RETURN_PERIOD,
                                    flood -> Extrapolated.when(flood.extrapolated, flood.returnPeriod))
                            .build(),
                    floods.stream()
                            .sorted(Comparator.comparingDouble(flood -> -flood.returnPeriod))
                            .limit(LISTED)
                            .toList()));
        }
        return blocks;
    }
}
