package org.floodstat.hydrology.ungauged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.numeric.LeastSquares;
import org.floodstat.hydrology.numeric.NearestPoints;
import org.floodstat.hydrology.pooling.Basin;
import org.floodstat.hydrology.pooling.IndexModel;
import org.floodstat.hydrology.pooling.IndexPrediction;
import org.floodstat.hydrology.pooling.IndexSummary;
import org.floodstat.hydrology.pooling.Pooling;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;

/** Gauges to calibrate methods on, in m3/s. A gauge never serves the site that bears its name, so it can be scored. */
public final class GaugedNetwork {
    private static final int FEWEST = 10;
    private static final int NEAREST = 6;

    private final List<Gauge> gauges;
    private final Map<String, double[]> spreads = new TreeMap<>();
    private final Regression medians;
    private final Regression means;
    private final Regression deviations;
    private final Pooling pooling;

    record Gauge(
            Basin basin, Site site, Moments moments, double largest, Distribution law, Map<String, Double> numbers) {
        double number(String name) {
            return numbers.getOrDefault(name, Double.NaN);
        }

        double area() {
            return number(UngaugedSite.AREA);
        }

        double flood(double years) {
            return law.quantile(1 - 1 / years);
        }
    }

    /** The index-flood model, fitted to any statistic of the records. */
    private record Regression(Optional<IndexModel> model, Map<String, IndexSummary.Check> checks) {
        static Regression of(List<Gauge> gauges, ToDoubleFunction<Gauge> statistic) {
            Optional<IndexModel> model = IndexModel.of(
                    gauges.stream()
                            .map(gauge -> new Basin(
                                    gauge.basin.station(),
                                    gauge.basin.region(),
                                    gauge.basin.descriptors(),
                                    gauge.basin.position(),
                                    gauge.basin.site(),
                                    statistic.applyAsDouble(gauge)))
                            .toList(),
                    List.of());
            return new Regression(
                    model,
                    model.stream()
                            .flatMap(found -> found.summary().checks().stream())
                            .collect(Collectors.toMap(IndexSummary.Check::station, check -> check)));
        }

        Optional<IndexPrediction> predict(Worksheet sheet) {
            IndexSummary.Check check = checks.get(sheet.site().name());
            Optional<IndexPrediction> prediction = check == null
                    ? model.flatMap(found -> found.predict(basin(sheet.site()), sheet::object))
                    : Optional.of(new IndexPrediction(
                            check.predicted(), Math.pow(Math.log(check.upper() / check.predicted()) / 1.96, 2)));
            if (prediction.isEmpty()) {
                sheet.lacks(model.map(found -> found.summary().coefficients().stream()
                                .skip(1)
                                .map(IndexSummary.Coefficient::term)
                                .collect(Collectors.joining(", ")))
                        .orElse("input.stations"));
            }
            return prediction;
        }
    }

    private GaugedNetwork(List<Gauge> gauges, IntervalSettings settings) {
        this.gauges = gauges;
        gauges.stream()
                .flatMap(gauge -> gauge.basin.descriptors().keySet().stream())
                .distinct()
                .forEach(name -> {
                    double[] values = gauges.stream()
                            .mapToDouble(gauge -> scaled(name, gauge.number(name)))
                            .filter(Double::isFinite)
                            .toArray();
                    Moments spread = Moments.of(values);
                    if (values.length >= 0.9 * gauges.size() && spread.sd() > 0) {
                        spreads.put(name, new double[] {spread.mean(), spread.sd()});
                    }
                });
        medians = Regression.of(gauges, gauge -> gauge.basin.median());
        means = Regression.of(gauges, gauge -> gauge.moments.mean());
        deviations = Regression.of(gauges, gauge -> gauge.moments.sd());
        pooling = new Pooling(gauges.stream().map(Gauge::basin).toList(), 30, settings);
    }

    /** Empty with fewer than ten basins that have an area and a record. */
    public static Optional<GaugedNetwork> of(List<Basin> basins, IntervalSettings settings) {
        List<Gauge> gauges = new ArrayList<>();
        for (Basin basin : basins) {
            basin.site().filter(site -> basin.descriptor(UngaugedSite.AREA) > 0).ifPresent(site -> {
                double[] peaks = site.record().orElseThrow().ascending();
                Family.GEV
                        .matching(site.moments())
                        .ifPresent(law -> gauges.add(new Gauge(
                                basin,
                                site,
                                Moments.of(peaks),
                                peaks[peaks.length - 1],
                                law,
                                CatchmentIndices.completed(basin.descriptors(), List.of()))));
            });
        }
        return gauges.size() < FEWEST ? Optional.empty() : Optional.of(new GaugedNetwork(gauges, settings));
    }

    List<Gauge> gauges() {
        return gauges;
    }

    private static Basin basin(UngaugedSite site) {
        return new Basin(site.name(), site.region(), site.numbers(), site.position(), Optional.empty(), Double.NaN);
    }

    private static double scaled(String name, double value) {
        return name.equals(UngaugedSite.AREA) ? Math.log(value) : value;
    }

    /** The gauges that have the descriptors: those of the site's region where it has ten. Checks the site's area on them. */
    private List<Gauge> peers(Worksheet sheet, boolean regional, String... needed) {
        List<Gauge> all = gauges.stream()
                .filter(gauge -> !gauge.basin.station().equals(sheet.site().name()))
                .filter(gauge -> Arrays.stream(needed).allMatch(name -> gauge.number(name) > 0))
                .toList();
        List<Gauge> local = all.stream()
                .filter(gauge ->
                        regional && gauge.basin.region().equals(sheet.site().region()))
                .toList();
        List<Gauge> peers = local.size() >= FEWEST ? local : all;
        if (peers.size() < FEWEST - 1) {
            sheet.lacks("input.stations (" + String.join(", ", needed) + ")");
            return List.of();
        }
        DoubleSummaryStatistics areas = peers.stream().mapToDouble(Gauge::area).summaryStatistics();
        sheet.area(areas.getMin(), areas.getMax());
        sheet.step("gauges", peers.size());
        return peers;
    }

    /** The least factor with which the power law covers every flood on record. */
    double envelope(Worksheet sheet, String size, double exponent) {
        return peers(sheet, true, size).stream()
                .mapToDouble(gauge -> gauge.largest / Math.pow(gauge.number(size), exponent))
                .max()
                .orElse(Double.NaN);
    }

    double powerLaw(Worksheet sheet, String size) {
        SimpleRegression line = new SimpleRegression();
        peers(sheet, true, size)
                .forEach(gauge -> line.addData(
                        Math.log(gauge.number(size)),
                        Math.log(sheet.isEnvelope() ? gauge.largest : gauge.flood(sheet.years()))));
        double exponent = sheet.step("b", line.getSlope());
        return sheet.step("a", sheet.isEnvelope() ? envelope(sheet, size, exponent) : Math.exp(line.getIntercept()))
                * Math.pow(sheet.input(size), exponent);
    }

    double[] regressedMoments(Worksheet sheet) {
        return Stream.of(means, deviations)
                .mapToDouble(regression ->
                        regression.predict(sheet).map(IndexPrediction::median).orElse(Double.NaN))
                .toArray();
    }

    /** Mean and deviation per km2 of the six basins that are nearest in the standardised descriptors, times the area. */
    double[] nearestMoments(Worksheet sheet) {
        List<String> shared = spreads.keySet().stream()
                .filter(sheet.site().numbers()::containsKey)
                .toList();
        if (shared.size() < Math.min(3, spreads.size())) {
            sheet.lacks(spreads.keySet().stream()
                    .filter(name -> !shared.contains(name))
                    .collect(Collectors.joining(", ")));
        }
        double[] own = shared.stream()
                .mapToDouble(name -> scaled(name, sheet.input(name)))
                .toArray();
        Map<Double, List<Gauge>> byDistance = new TreeMap<>();
        for (Gauge gauge : peers(sheet, false)) {
            double distance = 0;
            for (int i = 0; i < own.length; i++) {
                String name = shared.get(i);
                distance += Math.pow(
                        (scaled(name, gauge.number(name)) - own[i]) / Objects.requireNonNull(spreads.get(name))[1], 2);
            }
            byDistance.computeIfAbsent(distance, key -> new ArrayList<>()).add(gauge);
        }
        List<Gauge> nearest = byDistance.values().stream()
                .flatMap(List::stream)
                .limit(NEAREST)
                .toList();
        sheet.note(Finding.note(
                "from-gauges",
                nearest.stream().map(gauge -> gauge.basin.station()).collect(Collectors.joining(", "))));
        return new double[] {
            sheet.area()
                    * nearest.stream()
                            .mapToDouble(gauge -> gauge.moments.mean() / gauge.area())
                            .sum()
                    / NEAREST,
            sheet.area()
                    * nearest.stream()
                            .mapToDouble(gauge -> gauge.moments.sd() / gauge.area())
                            .sum()
                    / NEAREST
        };
    }

    /** The area and flood of the nearest gauge of a like size. */
    Optional<double[]> donor(Worksheet sheet, double ratio) {
        Optional<Gauge> donor = sheet.site()
                .position()
                .flatMap(place -> gauges.stream()
                        .filter(gauge -> gauge.basin.position().isPresent()
                                && !gauge.basin.station().equals(sheet.site().name())
                                && Math.abs(Math.log(gauge.area() / sheet.site().area())) < Math.log(ratio))
                        .min(Comparator.comparingDouble(gauge -> NearestPoints.squaredDistance(
                                place, gauge.basin.position().orElseThrow())))
                        .filter(gauge -> NearestPoints.squaredDistance(
                                        place, gauge.basin.position().orElseThrow())
                                < 50 * 50));
        donor.ifPresent(gauge -> sheet.note(Finding.note("from-gauges", gauge.basin.station())));
        return donor.map(gauge -> new double[] {gauge.area(), gauge.flood(sheet.years())});
    }

    /** Of the mean annual flood, by the GEV of the region's L-moment ratios. */
    double growth(Worksheet sheet) {
        List<Site> sites = peers(sheet, true).stream().map(Gauge::site).toList();
        double years = sites.stream().mapToDouble(Site::length).sum();
        return Family.GEV
                .matching(LMoments.of(
                        1,
                        sites.stream()
                                        .mapToDouble(site ->
                                                site.length() * site.moments().t())
                                        .sum()
                                / years,
                        sites.stream()
                                        .mapToDouble(site ->
                                                site.length() * site.moments().t3())
                                        .sum()
                                / years))
                .map(law -> law.quantile(1 - 1 / sheet.years()))
                .orElse(Double.NaN);
    }

    /** HYDRIF's equation for the mean annual flood, with the network's coefficients. */
    double meanByShape(Worksheet sheet, double elongation, double altitude) {
        List<Gauge> peers = peers(sheet, false, "channel_length_km", "mean_altitude_m");
        if (peers.isEmpty()) {
            return Double.NaN;
        }
        double[] powers = LeastSquares.solve(
                peers.stream()
                        .map(gauge -> shape(
                                Hydreg.elongation(gauge.area(), gauge.number("channel_length_km")),
                                gauge.number("mean_altitude_m"),
                                gauge.area()))
                        .toArray(double[][]::new),
                peers.stream()
                        .mapToDouble(gauge -> Math.log(gauge.moments.mean()))
                        .toArray());
        List<String> names = List.of("ln_factor", "power_of_elongation", "power_of_altitude", "power_of_area");
        IntStream.range(0, powers.length).forEach(i -> sheet.step(names.get(i), powers[i]));
        return Math.exp(LeastSquares.dot(powers, shape(elongation, altitude, sheet.area())));
    }

    private static double[] shape(double elongation, double altitude, double area) {
        return new double[] {1, Math.log(elongation), Math.log(altitude), Math.log(area)};
    }

    /** As the frequency job gives it for a site without peaks. */
    double indexFlood(Worksheet sheet) {
        Optional<IndexPrediction> prediction = medians.predict(sheet);
        prediction.ifPresent(found -> sheet.step("median_flood_m3s", found.median()));
        Optional<Estimate> flood = pooling.pool(basin(sheet.site()))
                .flatMap(pool -> pooling.borrow(pool, new double[0], prediction))
                .flatMap(pooled -> pooled.design().flood(sheet.years()));
        flood.ifPresent(found -> sheet.range(found.bound(0), found.bound(1)));
        return flood.map(Estimate::value).orElse(Double.NaN);
    }
}
