package org.floodstat.table.frequency;

import java.util.ArrayList;
import java.util.List;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;

/** The first page of the printed method, for a reader who is no statistician. */
public record MethodReport(ReportContext context) {
    private static final List<String> AFTER_TABLE = List.of("data", "estimate", "bounds", "caveats", "limits");
    private static final List<Double> RETURN_PERIODS = List.of(10.0, 30.0, 100.0, 300.0, 1000.0);
    private static final List<Integer> LIVES = List.of(1, 10, 30, 50, 100);

    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, context.text("text.method"))));
        blocks.addAll(topic("period"));
        blocks.add(chances());
        AFTER_TABLE.forEach(topic -> blocks.addAll(topic(topic)));
        return blocks;
    }

    private List<Block> topic(String key) {
        return List.of(context.section("print.topic." + key), new Block.Paragraph(context.text("print.method." + key)));
    }

    /** The chance that a flood of T years is exceeded within n independent years is 1 - (1 - 1/T)^n. */
    private Block chances() {
        Table.Builder<Double, Double> table =
                Table.<Double>of("chances").column("return_period", ColumnType.RETURN_PERIOD, years -> years);
        for (int life : LIVES) {
            table.add(
                    new Column(
                            "", life == 1 ? "within-year" : "within-years", Integer.toString(life), ColumnType.PERCENT),
                    (years, same) -> 100 * (1 - Math.pow(1 - 1 / years, life)));
        }
        return Block.Grid.of(table.build(), RETURN_PERIODS);
    }
}
