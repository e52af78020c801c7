package org.floodstat.table.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.hydrology.region.Homogeneity;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.input.entry.Problem;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** The part of a summary that says which stations need a look and why, gravest first. */
public final class AttentionReport {
    private static final int ERRORS_SHOWN = 5;
    private static final Comparator<StationListing> GRAVEST_FIRST = Comparator.<StationListing>comparingInt(
                    station -> station.concerns().get(0).rank())
            .thenComparingInt(station -> -station.concerns().size());

    private final ReportContext context;
    private final double headlineYears;
    private final List<StationListing> doubtful = new ArrayList<>();
    private final Map<Caveat, Integer> caveats = new EnumMap<>(Caveat.class);

    private final List<String> heterogeneous = new ArrayList<>();
    private final List<Block.Fact> firstErrors = new ArrayList<>();
    private int errors;
    private int stations;

    AttentionReport(ReportContext context, double headlineYears) {
        this.context = context;
        this.headlineYears = headlineYears;
    }

    void add(StationListing station) {
        stations++;
        station.caveats().forEach(caveat -> caveats.merge(caveat, 1, Integer::sum));
        if (station.gravity().needsALook()) {
            doubtful.add(station);
        }
    }

    void add(RegionResult region) {
        if (region.verdict() == Homogeneity.HETEROGENEOUS) {
            heterogeneous.add(region.name());
        }
    }

    void add(ProblemRow problem) {
        if (problem.severity() == Problem.Severity.ERROR && ++errors <= ERRORS_SHOWN) {
            firstErrors.add(
                    new Block.Fact(problem.place().toString(), context.words().words(problem.message())));
        }
    }

    /** All stations that need a look, gravest first. */
    public List<StationListing> stations() {
        return doubtful.stream().sorted(GRAVEST_FIRST).toList();
    }

    /** The table of such stations. The function makes the first cell from the station's id. */
    public Table<StationListing> table(Function<String, Object> firstCell) {
        String years = Decimals.of(headlineYears);
        return Table.<StationListing>of("attention")
                .column("station", ColumnType.TEXT, station -> firstCell.apply(station.station()))
                .column("name", ColumnType.TEXT, StationListing::name)
                .add(
                        new Column("hq" + years, "hq", years, ColumnType.DISCHARGE),
                        (station, same) -> station.floodCell())
                .column("gravity", ColumnType.WORD, StationListing::gravity)
                .column("why", ColumnType.MESSAGE, StationListing::reasons)
                .build();
    }

    /** The sections on the input's errors, on up to so many stations, on the regions and on the caveats. */
    public List<Block> blocks(int mostStations, Function<String, Object> firstCell) {
        List<Block> blocks = new ArrayList<>(List.of(context.section("text.attention")));
        if (errors > 0) {
            blocks.addAll(List.of(
                    new Block.Paragraph(context.text("text.input-errors", errors)), new Block.Facts(firstErrors)));
        }
        long first = doubtful.stream()
                .filter(station -> station.gravity() == Gravity.TO_CHECK_FIRST)
                .count();
        blocks.add(new Block.Paragraph(
                doubtful.isEmpty()
                        ? context.text("attention.none")
                        : context.text("attention.count", doubtful.size(), stations, first)));
        if (!doubtful.isEmpty()) {
            blocks.add(Block.Grid.of(
                    table(firstCell), stations().stream().limit(mostStations).toList()));
        }
        if (doubtful.size() > mostStations) {
            blocks.add(new Block.Paragraph(context.text("attention.more", doubtful.size() - mostStations)));
        }
        if (!heterogeneous.isEmpty()) {
            blocks.add(new Block.Paragraph(context.text("attention.heterogeneous", String.join(", ", heterogeneous))));
        }
        if (!caveats.isEmpty()) {
            blocks.addAll(List.of(context.section("text.caveats"), new Block.Facts(caveatCounts())));
        }
        return blocks;
    }

    private List<Block.Fact> caveatCounts() {
        return caveats.keySet().stream()
                .sorted(Comparator.comparingInt(
                        caveat -> Concern.of(caveat, caveat).rank()))
                .map(caveat -> new Block.Fact(
                        StringUtils.capitalize(context.words().words(caveat)) + " (" + caveats.get(caveat) + ")",
                        context.text("caveat." + caveat.key())))
                .toList();
    }
}
