package org.floodstat.table;

/** A text that leads to another report. The target is a relative path made of safe file names. */
public record Link(String text, String target) {
    @Override
    public String toString() {
        return text;
    }
}
