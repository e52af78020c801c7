package org.floodstat.table;

import org.floodstat.hydrology.Finding;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;

/**
 * A row of the problems table.
 *
 * @param message a {@link Message} or a {@link Finding}, which the report words
 * @param code names the kind of problem for a program, and stays the same from release to release
 */
public record ProblemRow(Problem.Severity severity, SourceLocation place, String station, Object message, String code) {
    public static final Table<ProblemRow> TABLE = Table.<ProblemRow>of("problems")
            .column("severity", ColumnType.WORD, ProblemRow::severity)
            .column("file", ColumnType.TEXT, r -> r.place.file())
            .column("line", ColumnType.INTEGER, r -> r.place.line() == 0 ? null : r.place.line())
            .column("station", ColumnType.TEXT, ProblemRow::station)
            .column("message", ColumnType.MESSAGE, ProblemRow::message)
            .column("code", ColumnType.TEXT, ProblemRow::code)
            .build();

    public static ProblemRow of(Problem problem) {
        return new ProblemRow(
                problem.severity(), problem.place(), problem.station(), problem.wording(), problem.code());
    }

    public static ProblemRow of(String station, Finding finding) {
        return new ProblemRow(
                finding.warning() ? Problem.Severity.WARNING : Problem.Severity.NOTE,
                SourceLocation.NOWHERE,
                station,
                finding,
                finding.code());
    }

    public Problem inEnglish() {
        return new Problem(severity, place, station, Messages.ENGLISH.words(message), code);
    }
}
