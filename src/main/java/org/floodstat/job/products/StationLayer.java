package org.floodstat.job.products;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.report.PrintableText;
import org.floodstat.report.map.Position;
import org.floodstat.table.Decimals;
import org.floodstat.table.Keywords;
import org.floodstat.table.frequency.StationListing;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StationReport;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes {@code stations.geojson}, a layer of points in WGS 84 after RFC 7946. Its properties are flat and in English,
 * and every feature has all of them. A station without a position has no geometry.
 */
final class StationLayer implements Report {
    private final Publication publication;
    private final JsonGenerator json;
    private int unplaced;
    private boolean hasUnnamedSystem;

    StationLayer(Publication publication) throws IOException {
        this.publication = publication;
        json = JsonMapper.shared()
                .createGenerator(Files.newBufferedWriter(publication.reports().stage("stations.geojson")));
        json.writeStartObject()
                .writeStringProperty("type", "FeatureCollection")
                .writeStringProperty("name", "stations")
                .writeArrayPropertyStart("features");
    }

    @Override
    public void add(StationReport report, StationListing station) {
        json.writeStartObject().writeStringProperty("type", "Feature").writeName("geometry");
        Optional<Position> position = publication.map().position(station.metadata());
        if (position.isPresent()) {
            // Seven decimals of a degree are a centimetre.
            json.writeStartObject()
                    .writeStringProperty("type", "Point")
                    .writeArrayPropertyStart("coordinates")
                    .writeNumber(Math.rint(1e7 * position.get().longitude()) / 1e7)
                    .writeNumber(Math.rint(1e7 * position.get().latitude()) / 1e7)
                    .writeEndArray()
                    .writeEndObject();
        } else {
            json.writeNull();
            unplaced++;
            hasUnnamedSystem |= publication.map().system().isEmpty()
                    && !Double.isNaN(station.metadata().number(StationMetadata.X));
        }
        json.writeObjectPropertyStart("properties");
        writeProperties(report.station(), station);
        json.writeEndObject().writeEndObject().writeRaw('\n');
    }

    private void writeProperties(StationOutcome outcome, StationListing station) {
        Unit unit = publication.context().unit();
        text("station", station.station());
        text("name", station.metadata().name());
        text("river", station.metadata().river());
        text("region", station.region());
        number("area_km2", station.metadata().number(StationMetadata.AREA));
        text("status", station.status().key());
        json.writeNumberProperty("n", station.years());
        text("unit", unit.key());
        for (ReturnPeriod period : publication.periods()) {
            number(
                    name(period.years()),
                    flood(outcome, period.years()).map(Estimate::value).orElse(Double.NaN));
        }
        String headline = name(publication.headlineYears());
        Optional<Estimate> flood = flood(outcome, publication.headlineYears());
        List<Double> levels = outcome.levels().levels();
        for (int i = 0; i < 2 * levels.size(); i++) {
            int index = i;
            number(
                    headline
                            + (i % 2 == 0 ? "_lower_" : "_upper_")
                            + Decimals.of(100 * levels.get(i / 2)).replace('.', '_'),
                    flood.map(estimate -> estimate.bound(index)).orElse(Double.NaN));
        }
        number(headline + "_m3s_km2", station.specificFlood(unit));
        number(headline + "_change_percent", Double.isNaN(station.flood()) ? Double.NaN : station.changePercent());
        text("trend", station.trend().key());
        number("trend_percent_per_decade", station.trendPercent());
        text("assessment", station.gravity().key());
        text("caveats", new Keywords(station.caveats()).keys());
    }

    private static String name(double years) {
        return "hq" + Decimals.of(years).replace('.', '_');
    }

    private static Optional<Estimate> flood(StationOutcome station, double years) {
        return station.design().flatMap(design -> design.flood(years));
    }

    private void text(String name, String text) {
        json.writeStringProperty(name, text.isEmpty() ? null : PrintableText.encodable(text));
    }

    /** The number has the digits of the tables, and always a decimal point, so that a GIS takes the field for real. */
    private void number(String name, double value) {
        if (Double.isFinite(value)) {
            json.writeNumberProperty(name, Decimals.rounded(value));
        } else {
            json.writeNullProperty(name);
        }
    }

    @Override
    public void finish(NetworkSummary summary) {
        json.writeEndArray().writeEndObject().writeRaw('\n').close();
        if (unplaced > 0) {
            summary.problems()
                    .accept(
                            hasUnnamedSystem
                                    ? Finding.warning("no-coordinate-system", unplaced)
                                    : Finding.warning("no-position", unplaced));
        }
    }

    @Override
    public void close() {
        json.close();
    }
}
