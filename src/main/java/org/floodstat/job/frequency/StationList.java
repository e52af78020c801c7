package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.NaturalOrder;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.InputStore;

/**
 * The stations of a run.
 *
 * @param members in the natural order of their ids
 * @param byLength the same in the order of their numbers of peaks
 */
record StationList(List<StationList.Member> members, List<StationList.Member> byLength) {
    private static final Pattern SPREADSHEET_NUMBER =
            Pattern.compile("(\\d+|[1-9]\\d{0,2}([,' \u00A0\u202F]\\d{3})+)(\\.0+)?");

    /**
     * One station of the list.
     *
     * @param spellings its ids as the files write them
     */
    record Member(String station, List<String> spellings, int peaks, boolean stale, List<Problem> problems) {
        Member {
            problems = !stale
                    ? problems
                    : Stream.concat(
                                    problems.stream(),
                                    Stream.of(Problem.warning(
                                            SourceLocation.NOWHERE, station, Message.of("stale-station"))))
                            .toList();
        }
    }

    static StationList of(List<InputStore.Mention> all, RunData run) {
        List<InputStore.Mention> mentions = all.stream()
                .filter(mention -> !mention.station().equals(InputEntry.NETWORK))
                .toList();
        boolean hasTable = mentions.stream().anyMatch(InputStore.Mention::listed);
        Map<String, List<InputStore.Mention>> alike =
                mentions.stream().collect(Collectors.groupingBy(mention -> asNumber(mention.station())));
        List<Member> members = alike.values().stream()
                .flatMap(group -> members(group, hasTable))
                .sorted(Comparator.comparing(Member::station, NaturalOrder::compare))
                .toList();
        if (members.stream().allMatch(member -> member.peaks() == 0)) {
            throw run.noUsableInput("not one annual maximum could be read");
        }
        // Records of one length share the pivot tables of their intervals, so they are analysed one after another.
        return new StationList(
                members,
                members.stream().sorted(Comparator.comparingInt(Member::peaks)).toList());
    }

    /** What is left of an id once a spreadsheet has taken it for a number. */
    private static String asNumber(String id) {
        return SPREADSHEET_NUMBER.matcher(id).matches()
                ? id.replaceFirst("\\.0+$", "").replaceAll("\\D", "").replaceFirst("^0+", "")
                : id;
    }

    /** Ids that are equal as numbers are one station if the station table lists just one of them. */
    private static Stream<Member> members(List<InputStore.Mention> group, boolean hasTable) {
        List<String> spellings =
                group.stream().map(InputStore.Mention::station).sorted().toList();
        if (group.size() > 1
                && group.stream().filter(InputStore.Mention::listed).count() == 1) {
            String id = Collections.min(
                    spellings,
                    Comparator.comparing((String one) -> !one.matches("\\d+")).thenComparingInt(one -> -one.length()));
            return Stream.of(new Member(
                    id,
                    spellings,
                    group.stream().mapToInt(InputStore.Mention::peaks).sum(),
                    group.stream().anyMatch(InputStore.Mention::stale),
                    List.of(Problem.note(SourceLocation.NOWHERE, id, Message.of("ids-merged", all(spellings))))));
        }
        return group.stream().map(mention -> {
            List<Problem> problems = new ArrayList<>();
            if (!mention.listed() && group.size() > 1) {
                problems.add(Problem.warning(
                        SourceLocation.NOWHERE, mention.station(), Message.of("ids-kept-apart", all(spellings))));
            } else if (!mention.listed() && hasTable) {
                problems.add(
                        Problem.warning(SourceLocation.NOWHERE, mention.station(), Message.of("unlisted-station")));
            }
            return new Member(
                    mention.station(), List.of(mention.station()), mention.peaks(), mention.stale(), problems);
        });
    }

    /**
     * Finds the station that an id in another table means: the one that is spelt so, or else the only one that is equal
     * to it as a number.
     */
    Function<String, Optional<String>> resolver() {
        Map<String, String> spelt = new HashMap<>();
        members.forEach(member -> member.spellings().forEach(id -> spelt.put(id, member.station())));
        Map<String, List<String>> byNumber = stations().stream().collect(Collectors.groupingBy(StationList::asNumber));
        return id -> Optional.ofNullable(spelt.get(id))
                .or(() -> Optional.ofNullable(byNumber.get(asNumber(id)))
                        .filter(alike -> alike.size() == 1)
                        .map(alike -> alike.get(0)));
    }

    List<String> stations() {
        return members.stream().map(Member::station).toList();
    }

    private static Message all(List<String> spellings) {
        return Message.all(spellings.stream().map(Message::verbatim).toList());
    }
}
