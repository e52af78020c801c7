package org.floodstat.input.agency.europe;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.jspecify.annotations.Nullable;

/** The time zone that the header of a series states, with which its times get their offset from UTC. */
final class StatedZone {
    /** An offset such as UTC+1, UTC0, GMT-03:30 or "(UTC+01:00) Amsterdam". */
    private static final Pattern OFFSET =
            Pattern.compile("(?i)\\(?(?:UTC|GMT) ?([-+]?)(\\d{1,2})(?::?(\\d\\d))?(?:\\).*)?");

    /** In German, MEZ is standard time all year, and MESZ is summer time. */
    private static final Map<String, String> ALIASES = Map.of(
            "MEZ",
            "+01:00",
            "MESZ",
            "+02:00",
            "CEST",
            "+02:00",
            "MEZ/MESZ",
            "Europe/Berlin",
            "CET/CEST",
            "Europe/Berlin");

    private final @Nullable ZoneRules rules;
    private long latest = Long.MIN_VALUE;

    private StatedZone(@Nullable ZoneRules rules) {
        this.rules = rules;
    }

    static StatedZone none() {
        return new StatedZone(null);
    }

    /** The zone of this name. An empty name is no zone, and so is an unknown one, which gets a warning. */
    static StatedZone named(String name, SourceLocation location, ReadContext context) {
        if (name.isEmpty()) {
            return none();
        }
        try {
            ZoneId zone = parse(name);
            context.addFact("time-zone", name);
            return new StatedZone(zone.getRules());
        } catch (DateTimeException e) {
            context.report(Problem.warning(location, "", Message.of("time-zone-skipped", InputException.quote(name))));
            return none();
        }
    }

    private static ZoneId parse(String name) {
        Matcher offset = OFFSET.matcher(name);
        if (!offset.matches()) {
            return ZoneId.of(ALIASES.getOrDefault(name.toUpperCase(Locale.ROOT), name));
        }
        int sign = offset.group(1).equals("-") ? -1 : 1;
        return ZoneOffset.ofHoursMinutes(
                sign * Integer.parseInt(offset.group(2)),
                offset.group(3) == null ? 0 : sign * Integer.parseInt(offset.group(3)));
    }

    /**
     * The time with the zone's offset, unless it states its own. The times must come in their order, so that the hour
     * that repeats at the end of summer time can be told from its first run.
     */
    PartialDate withOffset(PartialDate time) {
        if (rules == null || time.offsetSeconds() != null || time.day() == 0) {
            return time;
        }
        LocalDateTime local = LocalDate.of(time.year(), time.month(), time.day())
                .atStartOfDay()
                .plusSeconds(Math.max(0, time.second()));
        List<ZoneOffset> valid = rules.getValidOffsets(local);
        ZoneOffset offset = rules.getOffset(local);
        if (valid.size() > 1 && local.toEpochSecond(offset) <= latest) {
            offset = valid.get(1);
        }
        latest = local.toEpochSecond(offset);
        return new PartialDate(time.year(), time.month(), time.day(), time.second(), offset.getTotalSeconds());
    }
}
