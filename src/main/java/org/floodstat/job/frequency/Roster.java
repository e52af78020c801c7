package org.floodstat.job.frequency;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.Problem;
import org.floodstat.job.file.BadJob;
import org.floodstat.store.Inputs;

/** The stations of a run, in the order of their ids. */
record Roster(List<Roster.Member> members, List<Roster.Member> byLength) {
    record Member(String station, int peaks) {}

    static Roster of(Inputs inputs) {
        List<Member> members = inputs.mentions().stream()
                .map(mention -> new Member(mention.station(), mention.peaks()))
                .sorted(Comparator.comparing(Member::station, NaturalOrder::compare))
                .toList();
        if (members.stream().allMatch(member -> member.peaks() == 0)) {
            throw new BadJob(Stream.concat(
                            inputs.files().stream()
                                    .flatMap(file -> file.problems().stream())
                                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                                    .limit(10)
                                    .map(Problem::toString),
                            Stream.of("no usable input: not one annual maximum could be read"))
                    .collect(Collectors.joining("\n")));
        }
        // Records of one length share the tables of their intervals.
        return new Roster(
                members,
                members.stream().sorted(Comparator.comparingInt(Member::peaks)).toList());
    }

    List<String> stations() {
        return members.stream().map(Member::station).toList();
    }
}
