package org.floodstat.job.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.input.entry.Problem;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.publish.ProblemCounter;
import org.floodstat.job.publish.StagedFolders;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.report.excel.ReportSheet;
import org.floodstat.report.excel.WorkbookWriter;
import org.floodstat.report.site.Page;
import org.floodstat.report.site.SiteAssets;
import org.floodstat.report.site.Website;
import org.floodstat.table.Link;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.springframework.batch.core.step.Step;

/** Publishes a job that has one report: its tables, a workbook named after its kind, and a page. */
public final class SingleReportPublisher {
    private static final int MOST_WARNINGS = 10;

    private final TableWriters tableWriters;
    private final List<Block> blocks = new ArrayList<>();
    private final List<ProblemRow> problems = new ArrayList<>();

    /** Computes the job's results and hands them to the publisher. It returns the line that sums them up. */
    public interface Content {
        String fill(SingleReportPublisher publisher) throws IOException;
    }

    private SingleReportPublisher(TableWriters tableWriters) {
        this.tableWriters = tableWriters;
    }

    /** The job's last step. */
    public static Step step(Run run, CommonSettings common, String kind, Content content) {
        return run.steps()
                .tasklet(
                        "publish",
                        (step, context) ->
                                run.publisher().publish(step, folders -> write(run, common, kind, content, folders)));
    }

    /** The context for reports that have no confidence levels of their own. */
    public static ReportContext context(CommonSettings common) {
        return new ReportContext(common.words(), common.unit(), new Levels(List.of(0.8)));
    }

    private static Summary write(Run run, CommonSettings common, String kind, Content content, StagedFolders folders)
            throws IOException {
        ReportContext context = context(common);
        try (WorkbookWriter workbook = new WorkbookWriter(common.title(), context)) {
            ReportSheet summary = workbook.page("summary");
            SingleReportPublisher publisher = new SingleReportPublisher(new TableWriters(folders.output(), workbook));
            ProblemCounter problemCounter = new ProblemCounter();
            String line;
            try (TableWriters tableWriters = publisher.tableWriters) {
                run.data().inputProblems().forEach(publisher::problem);
                line = content.fill(publisher);
                publisher.problems.forEach(tableWriters.both(ProblemRow.TABLE).andThen(problemCounter::add));
            }
            List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, common.title())));
            long errors = publisher.problems.stream()
                    .filter(remark -> remark.severity() == Problem.Severity.ERROR)
                    .count();
            if (errors > 0) {
                blocks.add(new Block.Paragraph(context.text("text.input-errors", errors)));
            }
            publisher.problems.stream()
                    .filter(remark -> remark.severity() == Problem.Severity.WARNING)
                    .limit(MOST_WARNINGS)
                    .forEach(remark ->
                            blocks.add(new Block.Paragraph(context.words().words(remark.severity())
                                    + (remark.station().isEmpty() ? "" : ", " + remark.station()) + ": "
                                    + context.words().words(remark.message()))));
            blocks.addAll(publisher.blocks);
            summary.fill(blocks);
            workbook.add("method", run.publisher().settingsBlocks(context));
            workbook.write(folders.reports().stage(kind + ".xlsx"));
            Page page = new Page(common.title(), "", downloads(kind, context, folders), blocks);
            Files.writeString(folders.reports().stage("index.html"), new Website(common.title(), context).page(page));
            SiteAssets.stageForPages(folders.reports(), Optional.empty());
            return problemCounter.summary(List.of(common.title() + ": " + line), Map.of());
        }
    }

    /** Copies the result tables among the reports, which are put online alone, and links to them and the workbook. */
    private static List<Link> downloads(String kind, ReportContext context, StagedFolders folders) throws IOException {
        List<Link> downloads = new ArrayList<>(List.of(new Link(context.text("site.results"), kind + ".xlsx")));
        for (String table : folders.output().nextNames()) {
            if (table.endsWith(".csv")) {
                try (OutputStream copy = Files.newOutputStream(folders.reports().stage("downloads/" + table))) {
                    folders.output().copyNext(table, copy);
                }
                downloads.add(new Link(table, "downloads/" + table));
            }
        }
        return downloads;
    }

    public TableWriters tableWriters() {
        return tableWriters;
    }

    /** Adds blocks to the workbook's first sheet and to the page. */
    public void show(List<Block> more) {
        blocks.addAll(more);
    }

    public void remark(ProblemRow remark) {
        problems.add(remark);
    }

    public void problem(Problem problem) {
        remark(ProblemRow.of(problem));
    }
}
