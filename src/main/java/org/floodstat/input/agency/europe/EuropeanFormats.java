package org.floodstat.input.agency.europe;

import java.util.List;
import org.floodstat.input.agency.AgencyFormat;

/** The formats of the other European services, in the order in which they are tried. */
public final class EuropeanFormats {
    public static final List<AgencyFormat> ALL = List.of(
            new SwissFoen(),
            new AustrianEhyd(),
            new BavarianGkd(),
            new Zrxp(),
            new Grdc(),
            new OpwSeries(),
            new OpwAnnualMaxima());

    private EuropeanFormats() {}
}
