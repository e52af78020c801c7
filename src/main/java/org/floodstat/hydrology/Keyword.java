package org.floodstat.hydrology;

import java.util.Locale;

/** The spelling of an option or outcome in job files and result tables: {@code TOO_SHORT} is {@code too-short}. */
public interface Keyword {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
