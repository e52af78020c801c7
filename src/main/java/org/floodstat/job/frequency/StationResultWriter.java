package org.floodstat.job.frequency;

import java.util.List;
import org.floodstat.store.PeakHistory;
import org.floodstat.store.ResultStore;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;

/** Stores the results of a chunk of stations, and adds the changes of their peaks to the history. */
record StationResultWriter(Results results, PeakHistory history) implements ItemWriter<StationProcessor.Output> {
    @Override
    public void write(Chunk<? extends StationProcessor.Output> chunk) {
        List<? extends StationProcessor.Output> outputs = chunk.getItems();
        results.stations()
                .put(outputs.stream().map(StationProcessor.Output::station).toList());
        results.summaries()
                .put(outputs.stream()
                        .map(output -> new ResultStore.Item<>(output.station().name(), "", output.summary()))
                        .toList());
        history.add(
                outputs.stream().flatMap(output -> output.revision().stream()).toList());
    }
}
