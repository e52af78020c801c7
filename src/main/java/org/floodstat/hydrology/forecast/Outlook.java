package org.floodstat.hydrology.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One model's forecasts from every step, the last being the current one, and their scores. */
public record Outlook(
        Model model, Map<String, Double> parameters, List<Band> bands, List<Score> scores, List<AlertScore> alerts) {
    /** For every model of the settings. The threshold is in m3/s, or NaN. */
    public static List<Outlook> of(Reach reach, ForecastSettings settings, double threshold) {
        List<Model> models =
                settings.models().stream().filter(model -> model != Model.BEST).toList();
        List<Supplier<Forecasts>> work = new ArrayList<>();
        models.forEach(model -> work.add(() -> model.forecast(reach, settings)));
        if (settings.models().contains(Model.BEST)) {
            work.addAll(Blend.members(reach, settings));
        }
        List<Forecasts> all = work.parallelStream().map(Supplier::get).toList();
        return settings.models().parallelStream()
                .map(model -> {
                    List<Band> bands = IntStream.range(0, settings.leads().length)
                            .mapToObj(i -> Band.of(
                                    reach,
                                    settings.leads()[i],
                                    model == Model.BEST
                                            ? Blend.of(
                                                    reach,
                                                    settings.leads()[i],
                                                    all.stream()
                                                            .map(member -> member.byLead()[i])
                                                            .toList())
                                            : all.get(models.indexOf(model)).byLead()[i]))
                            .toList();
                    return new Outlook(
                            model,
                            model == Model.BEST
                                    ? Map.of()
                                    : all.get(models.indexOf(model)).parameters(),
                            bands,
                            bands.stream()
                                    .flatMap(band -> Score.of(reach, band).stream())
                                    .toList(),
                            bands.stream()
                                    .filter(any -> threshold > 0)
                                    .map(band -> AlertScore.of(reach, band, threshold))
                                    .toList());
                })
                .toList();
    }
}
