package org.floodstat.table.frequency;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.floodstat.table.Decimals;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** Counts the stations at which one design flood has moved, and keeps the largest moves for a summary. */
public final class LargestChanges {
    private static final int LISTED = 12;

    private final double years;
    private final PriorityQueue<Change> largest =
            new PriorityQueue<>(Comparator.comparingDouble(LargestChanges::size).thenComparing(Change::station));
    private int count;

    public LargestChanges(double years) {
        this.years = years;
    }

    private static double size(Change change) {
        double size = Math.abs(Math.log(change.after() / change.before()));
        return Double.isNaN(size) ? Double.MAX_VALUE : size;
    }

    public void add(Change change) {
        if (change.returnPeriod() == years) {
            count++;
            largest.add(change);
            if (largest.size() > LISTED) {
                largest.remove();
            }
        }
    }

    /**
     * A sentence, and the table of the largest moves if there are any.
     *
     * @param since the words for the time since when, such as "since the edition 2025"
     */
    public List<Block> blocks(ReportContext context, String since) {
        Block sentence = new Block.Paragraph(
                context.text(count == 0 ? "text.no-changes" : "text.changes", Decimals.of(years), count, since));
        List<Change> listed = largest.stream()
                .sorted(Comparator.comparingDouble(LargestChanges::size)
                        .reversed()
                        .thenComparing(Change::station))
                .toList();
        return count == 0
                ? List.of(sentence)
                : List.of(sentence, Block.Grid.of(Change.TABLE.without("return_period"), listed));
    }
}
