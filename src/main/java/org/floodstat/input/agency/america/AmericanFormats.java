package org.floodstat.input.agency.america;

import java.util.List;
import org.floodstat.input.agency.AgencyFormat;

/** The formats of the services of the Americas, in the order in which they are tried. */
public final class AmericanFormats {
    public static final List<AgencyFormat> ALL = List.of(
            new UsgsRdb(),
            new Watstore(),
            new PeakFqSettings(),
            new CamelsUs(),
            new UsgsRdbTable(),
            new UsgsWaterData(),
            UsgsWaterData.LOCATIONS,
            new CanadianPeaks(),
            new CanadianSeries(),
            CanadianRows.STATIONS,
            new HidroWeb());

    private AmericanFormats() {}
}
