package org.floodstat.hydrology.study;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.Roots;
import org.floodstat.hydrology.series.ReturnPeriod;

/** The frequency curve of each year under one model of the study of trends, and the risk over a structure's life. */
public final class TrendCourse {
    private final NavigableMap<Integer, FloodCurve> curves = new TreeMap<>();
    private final int lifeFrom;
    private final int lifeYears;

    /** The course of a study whose topic is {@link Study.Topic#TREND}. */
    public TrendCourse(Study study) {
        Study.Curve locations = Objects.requireNonNull(study.curves().get("location"), "This is no study of a trend");
        Study.Curve scales = Objects.requireNonNull(study.curves().get("scale"));
        for (int i = 0; i < locations.x().size(); i++) {
            curves.put(
                    locations.x().get(i).intValue(),
                    new FloodCurve(
                            Family.GEV.create(locations.y().get(i), scales.y().get(i), study.figure("shape")),
                            study.figure("flow_share")));
        }
        this.lifeFrom = (int) study.figure("life_from");
        this.lifeYears = (int) study.figure("life_years");
    }

    /** The flood of a return period in a year, or NaN where the model has no curve for that year. */
    public double discharge(int year, ReturnPeriod period) {
        FloodCurve curve = curves.get(year);
        return curve == null ? Double.NaN : curve.discharge(period);
    }

    public int firstYearOfLife() {
        return lifeFrom;
    }

    public int lastYearOfLife() {
        return lifeFrom + lifeYears - 1;
    }

    /** Whether the model has a curve for every year of the design life, which needs its covariates for those years. */
    public boolean coversLife() {
        return life().size() == lifeYears;
    }

    private Collection<FloodCurve> life() {
        return curves.subMap(lifeFrom, lifeFrom + lifeYears).values();
    }

    /** The chance that a discharge is exceeded within the design life: 1 less the product of the years' F(q). */
    public double chance(double discharge) {
        return coversLife()
                ? -Elementary.expm1(life().stream()
                        .mapToDouble(curve -> Elementary.log1p(-1 / curve.returnPeriodYears(discharge)))
                        .sum())
                : Double.NaN;
    }

    /** The chance that the flood of a return period is exceeded within the design life if nothing changes. */
    public double stationaryChance(ReturnPeriod period) {
        return 1 - Math.pow(period.probability(), lifeYears);
    }

    /** The discharge that is exceeded within the design life with the {@link #stationaryChance} of a return period. */
    public double designLifeLevel(ReturnPeriod period) {
        if (!coversLife()) {
            return Double.NaN;
        }
        DoubleSummaryStatistics floods =
                life().stream().mapToDouble(curve -> curve.discharge(period)).summaryStatistics();
        DoubleUnaryOperator excess = discharge -> life().stream()
                .mapToDouble(curve -> Math.max(-50, Elementary.log1p(-1 / curve.returnPeriodYears(discharge)))
                        - Math.log(period.probability()))
                .sum();
        return floods.getMin() == floods.getMax()
                ? floods.getMax()
                : Roots.between(floods.getMin(), floods.getMax(), excess).orElse(floods.getMax());
    }
}
