package org.floodstat.input;

import java.util.List;

/** A text format of a hydrological service. {@link Formats} registers it. */
interface AgencyFormat {
    /** Its value of the {@code format} key. */
    String key();

    boolean recognises(List<String> head);

    /** Gets every line that is not blank, in order. A refusal costs that line. */
    Parser parser(Reading reading);

    /** The state of reading one file. */
    interface Parser {
        void line(String line, Place place);

        /** The station that a refused line is about, if known. */
        String station();

        default void finish() {}
    }
}
