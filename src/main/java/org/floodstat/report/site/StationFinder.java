package org.floodstat.report.site;

import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.floodstat.report.PrintableText;
import org.floodstat.report.StagedFolder;
import org.floodstat.report.Templates;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.page.ReportContext;
import tools.jackson.databind.json.JsonMapper;

/** The map and the searchable list of stations on the first page. Their data are a script, which loads from disk. */
public final class StationFinder {
    private static final Template TEMPLATE = Templates.named("site/finder.html");

    private final ReportContext context;
    private final String headline;
    private final Table<StationListing> table;
    private final HtmlTable words;
    private final List<ListedStation> stations = new ArrayList<>();

    private record Theme(String name, String column, List<MapTheme.Symbol> classes) {}

    /** A station as finder.js reads it. It has a class for each theme. */
    private record Row(String page, List<String> cells, List<Double> point, List<Integer> classes, boolean beyond) {}

    /** Starts an empty list, which shows the flood of this return period. */
    public StationFinder(ReportContext context, double headlineYears) {
        this.context = context;
        headline = Decimals.of(headlineYears);
        table = Table.<StationListing>of("station-list")
                .column("station", ColumnType.TEXT, StationListing::station)
                .column("name", ColumnType.TEXT, StationListing::name)
                .column("region", ColumnType.TEXT, StationListing::region)
                .column("n", ColumnType.INTEGER, StationListing::years)
                .add(new Column("hq" + headline, "hq", headline, ColumnType.DISCHARGE), (s, same) -> s.floodCell())
                .add(
                        new Column("specific_flood", "site-specific", headline, ColumnType.NUMBER),
                        (s, same) -> Extrapolated.when(s.extrapolated(), s.specificFlood(context.unit())))
                .add(new Column("trend_percent", "site-trend", "", ColumnType.PERCENT), (s, same) -> s.trendPercent())
                .add(new Column("change_percent", "site-change", headline, ColumnType.PERCENT), (s, same) -> change(s))
                .column("gravity", ColumnType.WORD, StationListing::gravity)
                .column("why", ColumnType.MESSAGE, StationListing::reasons)
                .build();
        words = new HtmlTable(table.columns(), context);
    }

    /** A station without a design flood has no change, rather than one of zero. */
    private static double change(StationListing station) {
        return Double.isNaN(station.flood()) ? Double.NaN : station.changePercent();
    }

    /** The list as a table, for its download. */
    public Table<StationListing> table() {
        return table;
    }

    /**
     * Adds a station.
     *
     * @param rising whether its peaks tend upwards
     */
    public void add(StationListing station, String page, MapFrame.Place place, boolean rising) {
        table.rows(
                station,
                row -> stations.add(new ListedStation(
                        page,
                        words.cells(row).stream().map(HtmlTable.Cell::text).toList(),
                        place,
                        station.extrapolated(),
                        station.specificFlood(context.unit()),
                        station.trend(),
                        rising,
                        change(station),
                        station.gravity())));
    }

    private MapFrame frame() {
        return MapFrame.of(stations.stream().map(ListedStation::place).toList());
    }

    String markup() {
        MapFrame frame = frame();
        long missing = stations.stream()
                .filter(station -> frame.point(station.place()).isEmpty())
                .count();
        return TEMPLATE.execute(Map.of(
                "say", Website.catalogue(context),
                "hasMap", missing < stations.size(),
                "planar", frame.planar(),
                "unplaced", missing == 0 ? "" : context.text("site.unplaced", missing, stations.size()),
                "headings", words.headings()));
    }

    /** Stages the data and the scripts. */
    public void stage(StagedFolder reports, Basemap basemap) throws IOException {
        MapFrame frame = frame();
        Basemap shown = frame.planar() ? Basemap.NONE : basemap;
        List<MapTheme> themes = List.of(
                MapTheme.specificFlood(context.text("site.specific", headline), stations, context),
                MapTheme.trend(context),
                MapTheme.change(context),
                MapTheme.caveats(context));
        Map<String, Object> network = new TreeMap<>(Map.of(
                "planar", frame.planar(),
                "basemap", shown.data(),
                "columns", table.columns().stream().map(Column::name).toList(),
                "themes",
                        themes.stream()
                                .map(theme -> new Theme(theme.name(), theme.column(), theme.classes()))
                                .toList()));
        try (Writer out = Files.newBufferedWriter(reports.stage("stations.js"))) {
            out.write("const NETWORK = " + json(network) + ";\nconst STATIONS = [\n");
            for (ListedStation station : stations) {
                List<Integer> classes = themes.stream()
                        .map(theme -> theme.classOf().applyAsInt(station))
                        .toList();
                out.write(json(new Row(
                        station.page(),
                        station.cells(),
                        frame.point(station.place()),
                        classes,
                        station.extrapolated())));
                out.write(",\n");
            }
            out.write("];\n");
        }
        SiteAssets.stageForFinder(reports);
        if (shown.tiles().isPresent()) {
            TileOrigins.stage(reports, shown.tiles().get());
        }
    }

    private static String json(Object value) {
        return PrintableText.encodable(JsonMapper.shared().writeValueAsString(value));
    }
}
