package org.floodstat.hydrology.ungauged;

import java.util.Optional;
import org.floodstat.hydrology.Keyword;
import org.jspecify.annotations.Nullable;

/** The ways to estimate a flood without a gauge, in the order of the guide (Spreafico and others, 2003, chapter 5). */
@SuppressWarnings("ImmutableEnumChecker") // the formulas have no state
public enum Method implements Keyword {
    KUERSTEINER(MediumMethods::kuersteiner, null),
    MUELLER_ZELLER(MediumMethods::muellerZeller, null),
    KOELLA_MESO(null, sheet -> RainMethods.koella(sheet, 10, 500)),
    GIUB96_AREA(Giub96::byArea, Giub96::byArea),
    GIUB96_FLOW(Giub96::byFlow, Giub96::byFlow),
    MOMENTS(null, MediumMethods::moments),
    BAD7(null, MediumMethods::nearestBasins),
    TRANSFER(null, MediumMethods::transfer),
    MUELLER(MediumMethods::mueller, null),
    TAUBMANN(null, RainMethods::taubmann),
    TRAVEL_TIME(null, RainMethods::travelTime),
    KOELLA(null, sheet -> RainMethods.koella(sheet, 0.5, Synthesis.SMALL_KM2)),
    CLARK_WSL(null, RainMethods::clark),
    HYDRAT(null, Hydreg::rational),
    HYDRIF(null, Hydreg::indexFlood),
    HYDREG(null, Hydreg::combined),
    INDEX_FLOOD(null, MediumMethods::indexFlood),
    SYNTHESIS(null, null),
    EHQ(null, null);

    /** A method's formula, in m3/s. */
    interface Formula {
        double apply(Worksheet sheet);
    }

    private final @Nullable Formula envelope;
    private final @Nullable Formula flood;

    Method(@Nullable Formula envelope, @Nullable Formula flood) {
        this.envelope = envelope;
        this.flood = flood;
    }

    /** NaN years stand for the envelope. */
    Optional<Formula> formula(double years) {
        return Optional.ofNullable(Double.isNaN(years) ? envelope : flood);
    }
}
