package org.floodstat.table;

/** What a column holds. It decides the unit in the heading and how a workbook shows the cells. */
public enum ColumnType {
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
    /** A length of time, whose unit is in the heading. */
    HOURS,
    /** A pure number of the order of 1. */
    RATIO,
    /** A number of any size, whose unit is none or is in the heading. */
    NUMBER;

    public boolean isText() {
        return this == TEXT || this == WORD || this == MESSAGE;
    }

    /**
     * How many decimals a report shows of a value. That is enough for three significant figures, unless the type has a
     * fixed number.
     */
    public int decimals(double value) {

        return switch (this) {
            case INTEGER -> 0;
            case PERCENT -> 1;
            case HOURS -> value == Math.rint(value) ? 0 : 2;
            case RATIO -> 3;
            case PROBABILITY -> value > 0 && value < 0.001 ? threeFigures(value) : 3;
            case RETURN_PERIOD -> value == Math.rint(value) || value >= 10 ? 0 : value < 2 ? 2 : 1;
            default -> threeFigures(value);
        };
    }

    private static int threeFigures(double value) {
        int decimals = 0;
        for (double size = Math.abs(value) * 1.0005; size > 0 && size < 100; size *= 10) {
            decimals++;
        }
        return decimals;
    }
}
