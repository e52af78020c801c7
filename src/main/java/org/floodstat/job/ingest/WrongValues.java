package org.floodstat.job.ingest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.floodstat.input.entry.Message;

/** The rules that find stored values which a delivery has swapped, shifted, rescaled or replaced. */
final class WrongValues {
    /** A new rating curve keeps the order of a station's peaks, so they stay far better correlated than this. */
    private static final double LEAST_CORRELATION = 0.5;

    private static final int FEWEST_FOR_CORRELATION = 10;
    private static final int DAYS_PER_YEAR = 365;

    private final Suspects suspects;
    private final Prevalence prevalence;
    private final Message values;

    WrongValues(Suspects suspects, Prevalence prevalence) {
        this.suspects = suspects;
        this.prevalence = prevalence;
        this.values = suspects.subject().name();
    }

    /** Reports the accidents, and clears the stations whose values have merely got a new id. */
    void find() {
        Subject subject = suspects.subject();
        if (subject.isFloodRecord() || subject.equals(Subject.DESCRIPTION)) {
            findMovedRecords();
        }
        if (subject.kind() != Subject.Kind.WEATHER_SERIES) {
            report(
                    Message.of("values-moved", values),
                    suspects.where(one -> one.revision().shifted().isPresent()),
                    WrongValues::shifted);
            findRescaled();
        }
        if (subject.isFloodRecord()) {
            report(
                    Message.of("values-unlike", values),
                    suspects.where(one -> isRewritten(one)
                            && one.revision().compared() >= FEWEST_FOR_CORRELATION
                            && one.revision().correlation() < LEAST_CORRELATION),
                    one -> changed(one, one.revision().changed()));
            findRevisedWholesale();
            List<Difference> excessive =
                    suspects.where(one -> one.revision().excessive().isPresent());
            if (prevalence.areMany(excessive)) {
                report(Message.of("values-excessive", values), excessive, WrongValues::excessive);
            }
        }
    }

    private void report(Message what, List<Difference> differences, Function<Difference, Accident.Case> describe) {
        Accident.Kind kind = prevalence.areMany(differences) ? Accident.Kind.WRONG_FILES : Accident.Kind.WRONG_STATIONS;
        suspects.report(kind, what, differences, describe);
    }

    /** A record that turns up at another station is swapped if that has given up its own, and otherwise renamed. */
    private void findMovedRecords() {
        List<Difference> vacated =
                suspects.where(one -> !one.identities().missing().isEmpty());
        Set<Long> missing = vacated.stream()
                .flatMap(one -> one.identities().missing().stream())
                .collect(Collectors.toSet());
        Map<Long, List<Difference>> holders = new HashMap<>();
        for (Difference one : suspects.where(_ -> true)) {
            one.identities().fresh().stream()
                    .filter(missing::contains)
                    .forEach(identity -> holders.computeIfAbsent(identity, key -> new ArrayList<>())
                            .add(one));
        }
        Map<String, String> origins = new HashMap<>();
        List<Difference> renamed = new ArrayList<>();
        for (Difference from : vacated) {
            holder(from, holders).ifPresent(to -> {
                if (to.identities().missing().isEmpty()) {
                    renamed.add(from);
                } else {
                    origins.put(to.station(), from.station());
                }
            });
        }
        Set<String> sources = Set.copyOf(origins.values());
        suspects.report(
                Accident.Kind.WRONG_STATIONS,
                Message.of("stations-swapped"),
                suspects.where(one -> origins.containsKey(one.station()) || sources.contains(one.station())),
                one -> new Accident.Case(
                        one.station(),
                        one.place(),
                        origins.containsKey(one.station())
                                ? Message.of("values-of-other-station", values, origins.get(one.station()))
                                : Message.of("values-elsewhere", values)));
        suspects.clear(renamed);
    }

    /** The other station that has gained most of the values which this one has given up. */
    private static Optional<Difference> holder(Difference from, Map<Long, List<Difference>> holders) {
        Map<String, Integer> counts = new HashMap<>();
        for (Long identity : from.identities().missing()) {
            for (Difference to : holders.getOrDefault(identity, List.of())) {
                if (!to.station().equals(from.station())
                        && 2 * counts.merge(to.station(), 1, Integer::sum)
                                > from.identities().missing().size()) {
                    return Optional.of(to);
                }
            }
        }
        return Optional.empty();
    }

    /** A few corrected slips pass, unless many stations have them. In a series they pass in any case, as spikes do. */
    private void findRescaled() {
        boolean series = suspects.subject().isSeries();
        List<Difference> some = suspects.where(one -> one.revision().gross().count() > 0);
        List<Difference> rescaled = !series && prevalence.areMany(some)
                ? some
                : suspects.where(one -> one.revision().gross().count() >= (series ? 10 : 3)
                        && 4 * one.revision().gross().count() >= one.revision().compared());
        report(
                Message.of("values-rescaled", values),
                rescaled,
                one -> changed(one, one.revision().gross()));
    }

    /** New rating curves come a few at a time, and no two have the same effect. */
    private void findRevisedWholesale() {
        List<Difference> rewritten = suspects.where(WrongValues::isRewritten);
        boolean alike = rewritten.stream()
                .collect(Collectors.groupingBy(one -> Math.round(200
                        * Math.log(
                                one.revision().changed().median().orElseThrow().factor()))))
                .values()
                .stream()
                .anyMatch(group -> prevalence.areMany(group) && 2 * group.size() > rewritten.size());
        if (alike || prevalence.areMost(rewritten)) {
            report(
                    Message.of("values-rewritten", values),
                    rewritten,
                    one -> changed(one, one.revision().changed()));
        }
    }

    /** The provisional values of a short series are revised all the time, so a series must span a year. */
    private static boolean isRewritten(Difference one) {
        return one.revision().compared() >= (one.subject().isSeries() ? DAYS_PER_YEAR : 3)
                && 2 * one.revision().changed().count() > one.revision().compared();
    }

    private static Accident.Case changed(Difference one, Difference.Changes changes) {
        Matching.Pair pair = changes.median().orElseThrow();
        String time = pair.before().time();
        String unit = pair.before().amount() == pair.before().written()
                        && pair.after().amount() == pair.after().written()
                ? ""
                : " m3/s";
        return new Accident.Case(
                one.station(),
                pair.after().place(),
                Message.of(
                        "count-changed",
                        changes.count(),
                        one.revision().compared(),
                        time.isEmpty() ? Message.of("one-value") : Message.of("value-of-time", time),
                        number(pair.before().amount()),
                        number(pair.after().amount()),
                        unit,
                        Double.isFinite(pair.factor()) ? Message.of("by-factor", number(pair.factor())) : ""));
    }

    private static Accident.Case shifted(Difference one) {
        Matching.Pair pair = one.revision().shifted().orElseThrow();
        double days = (double) pair.seconds() / Value.DAY;
        return new Accident.Case(
                one.station(),
                pair.after().place(),
                Message.of(
                        "value-moved",
                        number(pair.before().written()),
                        Math.abs(days) < 1 ? number(24 * days) + " h" : Message.of("days", number(days)),
                        pair.before().time(),
                        pair.after().time()));
    }

    private static Accident.Case excessive(Difference one) {
        Matching.Pair pair = one.revision().excessive().orElseThrow();
        return new Accident.Case(
                one.station(),
                pair.after().place(),
                Message.of("times-the-largest", number(pair.after().written()), number(pair.factor())));
    }

    private static String number(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }
}
