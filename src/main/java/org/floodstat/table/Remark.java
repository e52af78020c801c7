package org.floodstat.table;

import org.floodstat.hydrology.Finding;
import org.floodstat.input.Place;
import org.floodstat.input.Problem;

/**
 * A row of the problems table.
 *
 * @param message text, or a {@link Finding} that the report words
 */
public record Remark(Problem.Severity severity, Place place, String station, Object message) {
    public static final Table<Remark> TABLE = Table.<Remark>of("problems")
            .add("severity", Measure.WORD, (r, same) -> r.severity)
            .add("file", Measure.TEXT, (r, same) -> r.place.file())
            .add("line", Measure.INTEGER, (r, same) -> r.place.line() == 0 ? null : r.place.line())
            .add("station", Measure.TEXT, (r, same) -> r.station)
            .add("message", Measure.MESSAGE, (r, same) -> r.message)
            .build();

    public static Remark of(Problem problem) {
        return new Remark(problem.severity(), problem.place(), problem.station(), problem.message());
    }

    public static Remark of(String station, Finding finding) {
        return new Remark(
                finding.warning() ? Problem.Severity.WARNING : Problem.Severity.NOTE, Place.NOWHERE, station, finding);
    }

    public Problem inEnglish() {
        return new Problem(severity, place, station, Catalogue.ENGLISH.words(message));
    }
}
