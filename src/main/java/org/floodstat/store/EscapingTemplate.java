package org.floodstat.store;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementSetter;

/**
 * Runs statements on PostgreSQL with any text as a parameter, as H2 does by itself. PostgreSQL refuses a NUL, and its
 * driver turns half of a surrogate pair into a question mark, which would make one station of two. Such a character is
 * stored as U+FFFF, which Unicode reserves for a program's own use, followed by its four hexadecimal digits.
 */
final class EscapingTemplate extends JdbcTemplate {
    private static final Pattern UNSTORABLE = Pattern.compile("[\\x00\\p{Cs}\\uFFFF]");
    private static final Pattern ESCAPE = Pattern.compile("\\uFFFF(\\p{XDigit}{4})");

    EscapingTemplate(DataSource source) {
        super(source);
    }

    @Override
    protected PreparedStatementSetter newArgPreparedStatementSetter(@Nullable Object @Nullable [] parameters) {
        return super.newArgPreparedStatementSetter(parameters == null ? null : escape(parameters));
    }

    @Override
    public int[] batchUpdate(String sql, List<? extends Object[]> rows) {
        return super.batchUpdate(
                sql, rows.stream().map(EscapingTemplate::escape).toList());
    }

    private static Object[] escape(@Nullable Object[] parameters) {
        return Arrays.stream(parameters)
                .map(parameter -> parameter instanceof String text
                        ? UNSTORABLE
                                .matcher(text)
                                .replaceAll(found -> "\uFFFF"
                                        + HexFormat.of()
                                                .toHexDigits(found.group().charAt(0)))
                        : parameter)
                .toArray();
    }

    /** Restores a text that a query on the template has returned. */
    static String restore(JdbcTemplate template, String stored) {
        return template instanceof EscapingTemplate
                ? ESCAPE.matcher(stored)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1)))))
                : stored;
    }
}
