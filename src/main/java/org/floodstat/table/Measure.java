package org.floodstat.table;

/** What a column holds. It decides the unit in the heading and how a workbook shows the cells. */
public enum Measure {
    /** Users' text or an identifier, never translated. */
    TEXT,
    /** A keyword or a yes or no, which a report puts in its language. */
    WORD,
    /** A sentence. */
    MESSAGE,
    INTEGER,
    DISCHARGE,
    RETURN_PERIOD,
    PERCENT,
    PROBABILITY,
    /** A pure number of the order of 1. */
    RATIO,
    /** A number of any size, whose unit is none or is in the heading. */
    NUMBER
}
