package org.floodstat.input.agency.france;

import java.util.List;
import org.floodstat.input.agency.AgencyFormat;

/** The formats of the French services, in the order in which they are tried. */
public final class FrenchFormats {
    public static final List<AgencyFormat> ALL = List.of(new HubEau(), new HydroPortail());

    private FrenchFormats() {}
}
