package org.floodstat.job.ingest;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.store.StoredFile;
import org.floodstat.table.Decimals;

/**
 * The rules that find the data which a delivery has lost, as opposed to what an analyst has deleted. The limits are the
 * project's own choice.
 */
final class LostValues {
    /** A record or a table has collapsed if it keeps less than this share, and loses at least {@link #FEWEST_LOST}. */
    private static final double KEPT_SHARE = 0.75;

    private static final int FEWEST_LOST = 3;

    /** The end of a series may go back by less than this, as provisional values are withdrawn. */
    private static final long SERIES_MARGIN_SECONDS = 30 * Value.DAY;

    private final Suspects suspects;
    private final Prevalence prevalence;
    private final List<StoredFile> earlier;
    private final List<StoredFile> present;
    private final Set<String> gauged;
    private final Message values;

    /** The gauged stations are those that have flood data in the delivery. */
    LostValues(Suspects suspects, Prevalence prevalence, Delivery delivery, Set<String> gauged) {
        this.suspects = suspects;
        this.prevalence = prevalence;
        this.earlier = delivery.earlier().stream()
                .filter(file -> file.role() == suspects.role())
                .toList();
        this.present = delivery.present().stream()
                .filter(file -> file.role() == suspects.role())
                .toList();
        this.gauged = gauged;
        this.values = suspects.subject().name();
    }

    void find() {
        findCutFiles();
        findEmptiedFiles();
        Subject subject = suspects.subject();
        List<Difference> shrunk = suspects.where(LostValues::hasShrunk);
        switch (subject.kind()) {
            case MAXIMA, GAUGED_SERIES -> findInRecords();
            case COLUMN -> report(prevalence.areMany(shrunk) ? shrunk : List.of());
            case ANALYSTS_ROWS -> report(Prevalence.isMany(netLoss(), rowsBefore()) ? shrunk : List.of());
            case DESCRIPTION -> report(suspects.where(one -> gauged.contains(one.station()) && hasCollapsed(one)));
            case WEATHER_SERIES, OTHER_ROWS -> {}
        }
        if (subject.kind() != Subject.Kind.COLUMN
                && hasCollapsed(
                        count(earlier),
                        count(present.stream().filter(StoredFile::pending).toList()))
                && netLoss() > 0) {
            report(suspects.where(LostValues::hasShrunk));
        }
    }

    private void findInRecords() {
        if (suspects.role() != InputRole.SERIES) {
            report(suspects.where(one -> hasCollapsed(one)
                    || (!one.subject().isSeries()
                            && hasCollapsed(
                                    one.loss().before(),
                                    one.loss().before() - one.loss().gone())
                            && one.loss().gone() >= FEWEST_LOST)));
        }
        List<Difference> shortened = suspects.where(LostValues::hasLostNewest);
        if (prevalence.areMany(shortened)) {
            suspects.report(
                    Accident.Kind.LOSS,
                    Message.of("newest-gone", values),
                    shortened,
                    one -> new Accident.Case(
                            one.station(),
                            one.loss().newestAfter().orElseThrow().place(),
                            Message.of(
                                    "record-ends-earlier",
                                    one.loss().newestBefore().orElseThrow().time(),
                                    one.loss().newestAfter().orElseThrow().time())));
        }
        List<Difference> thinned = suspects.where(one -> !one.subject().isSeries()
                && one.loss().gone() > 0
                && one.loss().newestBefore().isPresent()
                        == one.loss().newestAfter().isPresent());
        report(prevalence.areMost(thinned) && thinned.size() >= FEWEST_LOST ? thinned : List.of());
    }

    /**
     * A text is cut off if it ends within a line and has lost its last entry. If it never had a last line break, it
     * must also end in a bad row or in a number that has lost digits.
     */
    private void findCutFiles() {
        Map<String, StoredFile> byName = present.stream().collect(Collectors.toMap(StoredFile::name, file -> file));
        List<StoredFile> open =
                present.stream().filter(file -> file.origin().endsMidLine()).toList();
        for (StoredFile old : open.isEmpty() ? List.<StoredFile>of() : earlier) {
            Predicate<Difference> hadLastEntry = one -> old.holdings().containsKey(one.station())
                    && one.loss().lastLines().getOrDefault(old.file(), -1)
                            == old.origin().lastLine();
            Optional<StoredFile> successor = byName.containsKey(old.name())
                    ? Optional.of(byName.get(old.name()))
                            .filter(file -> file.origin().endsMidLine())
                    : open.stream()
                            .filter(file -> !Collections.disjoint(
                                    file.holdings().keySet(), old.holdings().keySet()))
                            .findFirst();
            successor
                    .filter(file -> (!old.origin().endsMidLine() || endsBadly(file))
                            && !suspects.where(hadLastEntry.and(LostValues::hasLostSomething))
                                    .isEmpty())
                    .ifPresent(file -> suspects.report(
                            Accident.Kind.LOSS,
                            Message.of("file-cut-off", file.file(), values),
                            suspects.where(one -> old.holdings().containsKey(one.station()) && hasLostSomething(one)),
                            LostValues::lost));
        }
    }

    private boolean endsBadly(StoredFile file) {
        SourceLocation end = new SourceLocation(file.file(), file.origin().lastLine());
        return file.problems().stream().anyMatch(problem -> problem.place().line() > end.line())
                || !suspects.where(one -> one.loss()
                                .truncated()
                                .filter(pair -> pair.after().place().equals(end))
                                .isPresent())
                        .isEmpty();
    }

    /** A file is emptied if nothing is left under its name, and no new file of its role has come in. */
    private void findEmptiedFiles() {
        Set<String> names = earlier.stream().map(StoredFile::name).collect(Collectors.toSet());
        Map<String, Boolean> isEmpty = present.stream()
                .collect(Collectors.toMap(
                        StoredFile::name, file -> file.holdings().isEmpty()));
        boolean renewed = present.stream()
                .anyMatch(file -> file.pending() && !file.holdings().isEmpty() && !names.contains(file.name()));
        Set<String> stations = earlier.stream()
                .filter(file -> isEmpty.getOrDefault(file.name(), !renewed))
                .flatMap(file -> file.holdings().keySet().stream())
                .collect(Collectors.toSet());
        suspects.report(
                Accident.Kind.LOSS,
                Message.of("file-emptied", values),
                suspects.where(one -> stations.contains(one.station()) && hasShrunk(one)),
                LostValues::lost);
    }

    private void report(List<Difference> differences) {
        suspects.report(Accident.Kind.LOSS, Message.of("values-gone", values), differences, LostValues::lost);
    }

    private long netLoss() {
        return suspects.where(one -> true).stream()
                .mapToLong(one -> one.loss().before() - one.loss().after())
                .sum();
    }

    /** A file of peaks may hold history and decisions too, but does not count them apart. */
    private long rowsBefore() {
        return suspects.role() == InputRole.PEAKS
                ? suspects.where(one -> true).stream()
                        .mapToLong(one -> one.loss().before())
                        .sum()
                : count(earlier);
    }

    private static long count(List<StoredFile> files) {
        return files.stream().mapToLong(StoredFile::count).sum();
    }

    private static boolean hasShrunk(Difference one) {
        return one.loss().after() < one.loss().before();
    }

    /** Whether a value is gone, or has lost its last digits. */
    static boolean hasLostSomething(Difference one) {
        return hasShrunk(one)
                || one.loss().truncated().isPresent()
                || (one.loss().gone() > 0 && one.subject().kind() == Subject.Kind.MAXIMA);
    }

    private static boolean hasCollapsed(Difference one) {
        return hasCollapsed(one.loss().before(), one.loss().after());
    }

    private static boolean hasCollapsed(long before, long after) {
        return after < KEPT_SHARE * before && before - after >= Math.min(FEWEST_LOST, before);
    }

    private static boolean hasLostNewest(Difference one) {
        long margin = one.subject().isSeries() ? SERIES_MARGIN_SECONDS : 0;
        return one.loss().gone() > 0
                && one.loss()
                        .newestAfter()
                        .flatMap(now -> one.loss()
                                .newestBefore()
                                .filter(then ->
                                        then.precision() == now.precision() && now.seconds() + margin < then.seconds()))
                        .isPresent();
    }

    private static Accident.Case lost(Difference one) {
        Difference.Loss loss = one.loss();
        Optional<Matching.Pair> truncated = loss.truncated().filter(pair -> loss.gone() == 0);
        Message detail = truncated
                .map(pair -> Message.of(
                        "value-is-now",
                        Decimals.of(pair.before().written()),
                        Decimals.of(pair.after().written())))
                .orElseGet(() -> loss.after() == 0
                        ? Message.of("nothing-left")
                        : Message.of(
                                "count-gone",
                                one.subject().kind() == Subject.Kind.MAXIMA
                                        ? Math.max(loss.gone(), loss.before() - loss.after())
                                        : loss.before() - loss.after(),
                                loss.before()));
        return new Accident.Case(
                one.station(),
                truncated
                        .map(pair -> pair.after().place())
                        .orElse(new SourceLocation(one.place().file(), 0)),
                detail);
    }
}
