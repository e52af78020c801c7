package org.floodstat.input;

/**
 * Where something was read.
 *
 * @param line from 1; 0 for the file as a whole
 */
public record Place(String file, int line) {
    public static final Place NOWHERE = new Place("", 0);

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
