package org.floodstat.hydrology.ungauged;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.floodstat.hydrology.Finding;
import org.jspecify.annotations.Nullable;

/** One calculation of one method. It hands out inputs and keeps them, with every step, gap and breach of validity. */
final class Worksheet {
    private final UngaugedSite site;
    private final double years;
    private final @Nullable GaugedNetwork network;
    private final Map<String, MethodResult.Line> lines = new LinkedHashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Set<Finding> objections = new LinkedHashSet<>();
    private final Set<Finding> notes = new LinkedHashSet<>();
    private double[] range = {Double.NaN, Double.NaN};
    private double[] hydrograph = {};

    Worksheet(UngaugedSite site, double years, @Nullable GaugedNetwork network) {
        this.site = site;
        this.years = years;
        this.network = network;
    }

    UngaugedSite site() {
        return site;
    }

    double years() {
        return years;
    }

    boolean isEnvelope() {
        return Double.isNaN(years);
    }

    Optional<GaugedNetwork> network() {
        return Optional.ofNullable(network);
    }

    /** The name with the return period in place of its T; 2.33 is written 2_33, and an envelope max. */
    String named(String name) {
        return name.replace(
                "T",
                isEnvelope()
                        ? "max"
                        : BigDecimal.valueOf(years)
                                .stripTrailingZeros()
                                .toPlainString()
                                .replace('.', '_'));
    }

    boolean has(String name) {
        return site.numbers().containsKey(named(name));
    }

    /** NaN where it is missing, which then runs through the formula. */
    double input(String name) {
        if (!has(name)) {
            return lacks(named(name));
        }
        return line(name, site.numbers().getOrDefault(named(name), Double.NaN), MethodResult.Origin.GIVEN);
    }

    /** The site's value, else the default, which may be NaN. */
    double input(String name, double fallback) {
        return has(name) || Double.isNaN(fallback) ? input(name) : line(name, fallback, MethodResult.Origin.ASSUMED);
    }

    /** The site's value, else the derived one. */
    double given(String name, DoubleSupplier derived) {
        return has(name) ? input(name) : step(name, derived.getAsDouble());
    }

    double step(String name, double value) {
        return line(name, value, MethodResult.Origin.DERIVED);
    }

    private double line(String name, double value, MethodResult.Origin origin) {
        lines.put(named(name), new MethodResult.Line(named(name), value, origin));
        return value;
    }

    double lacks(String what) {
        missing.add(what);
        return Double.NaN;
    }

    double area() {
        return input(UngaugedSite.AREA);
    }

    /** The area, checked against the method's range. */
    double area(double least, double most) {
        return within(UngaugedSite.AREA, area(), least, most);
    }

    double within(String name, double value, double least, double most) {
        if (value < least || value > most) {
            object(Finding.note("outside-range", name, value, least, most));
        }
        return value;
    }

    /** The result is shown but not used. */
    void object(Finding reason) {
        objections.add(reason);
    }

    void note(Finding finding) {
        notes.add(finding);
    }

    void range(double lower, double upper) {
        range = new double[] {lower, upper};
    }

    void hydrograph(double[] byMinute) {
        hydrograph = byMinute;
    }

    MethodResult result(Method method, double discharge) {
        List<Finding> all = new ArrayList<>();
        boolean found = missing.isEmpty() && discharge > 0 && Double.isFinite(discharge);
        if (missing.isEmpty()) {
            all.addAll(objections);
            all.addAll(notes);
            if (!found && objections.isEmpty()) {
                all.add(Finding.warning("no-flood", method));
            }
        } else {
            all.add(Finding.note("missing-input", String.join(", ", missing)));
        }
        Optional.ofNullable(site.weights().get(method))
                .ifPresent(weight -> all.add(Finding.note("weighted", weight.value(), weight.reason())));
        return new MethodResult(
                method,
                years,
                found ? discharge : Double.NaN,
                found ? range[0] : Double.NaN,
                found ? range[1] : Double.NaN,
                found && objections.isEmpty() && site.weight(method) > 0,
                all,
                missing.isEmpty() ? List.copyOf(lines.values()) : List.of(),
                found ? hydrograph : new double[0]);
    }
}
