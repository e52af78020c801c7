package org.floodstat.input.agency.britain;

import java.util.List;
import org.floodstat.input.agency.AgencyFormat;

/** The formats of the UK National River Flow Archive, in the order in which they are tried. */
public final class BritishFormats {
    public static final List<AgencyFormat> ALL =
            List.of(new Winfap(), new NrfaTimeSeries(), new FehDescriptors(), new NrfaPeakList());

    private BritishFormats() {}
}
