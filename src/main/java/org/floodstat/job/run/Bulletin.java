package org.floodstat.job.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.input.Problem;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.report.Book;
import org.floodstat.report.Page;
import org.floodstat.report.Website;
import org.floodstat.table.Block;
import org.floodstat.table.Link;
import org.floodstat.table.Remark;
import org.floodstat.table.Wording;
import org.springframework.batch.core.step.Step;

/** The publication of a job that has one report: its tables, a workbook named for its kind, and a page. */
public final class Bulletin {
    private static final int MOST_WARNINGS = 10;

    private final Outlets outlets;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();

    /** Fills a bulletin, and gives the line that sums it up. */
    public interface Content {
        String fill(Bulletin bulletin) throws IOException;
    }

    private Bulletin(Outlets outlets) {
        this.outlets = outlets;
    }

    /** The job's last step. */
    public static Step step(Run run, CommonSettings common, String kind, Content content) {
        return run.steps()
                .task(
                        "publish",
                        execution -> run.publish(execution, folders -> write(run, common, kind, content, folders)));
    }

    /** For reports without confidence levels of their own. */
    public static Wording wording(CommonSettings common) {
        return new Wording(common.words(), common.unit(), new Levels(List.of(0.8)));
    }

    private static Summary write(Run run, CommonSettings common, String kind, Content content, Folders folders)
            throws IOException {
        Wording wording = wording(common);
        try (Book book = new Book(common.title(), wording, true)) {
            Page summary = book.page("summary");
            Bulletin bulletin = new Bulletin(new Outlets(folders.output(), book));
            Tally tally = new Tally();
            String line;
            try (Outlets outlets = bulletin.outlets) {
                run.data().inputProblems().forEach(bulletin::problem);
                line = content.fill(bulletin);
                bulletin.remarks.forEach(outlets.both(Remark.TABLE).andThen(tally::add));
            }
            List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, common.title())));
            long errors = bulletin.remarks.stream()
                    .filter(remark -> remark.severity() == Problem.Severity.ERROR)
                    .count();
            if (errors > 0) {
                blocks.add(new Block.Paragraph(wording.text("text.input-errors", errors)));
            }
            bulletin.remarks.stream()
                    .filter(remark -> remark.severity() == Problem.Severity.WARNING)
                    .limit(MOST_WARNINGS)
                    .forEach(remark ->
                            blocks.add(new Block.Paragraph(wording.words().words(remark.severity())
                                    + (remark.station().isEmpty() ? "" : ", " + remark.station()) + ": "
                                    + wording.words().words(remark.message()))));
            blocks.addAll(bulletin.blocks);
            summary.fill(blocks);
            book.add("method", run.settings(wording));
            book.write(folders.reports().stage(kind + ".xlsx"));
            blocks.add(1, new Block.Links(List.of(new Link(kind + ".xlsx", kind + ".xlsx"))));
            Website site = new Website(common.title(), wording);
            site.style(folders.reports());
            Files.writeString(folders.reports().stage("index.html"), site.page(common.title(), "", blocks));
            return tally.summary(List.of(common.title() + ": " + line), Map.of());
        }
    }

    public Outlets outlets() {
        return outlets;
    }

    /** On the workbook's first sheet and on the page. */
    public void show(List<Block> more) {
        blocks.addAll(more);
    }

    public void remark(Remark remark) {
        remarks.add(remark);
    }

    public void problem(Problem problem) {
        remark(Remark.of(problem));
    }
}
