package org.floodstat.input.role;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Spelling;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.tabular.InputTable;

/** The columns that each small table may have. It names any other column, together with the nearest known one. */
final class KnownColumns {
    private static final String POSITION = "area_km2 x_m y_m latitude longitude ";

    /** The inputs of the methods for ungauged sites, and the intermediate values that may be given in their place. */
    private static final String SITE_INPUTS =
            "perimeter_km channel_length_km drainage_density main_channel_m flow_path_m drop_m mean_slope channel_slope compactness mean_altitude_m"
                    + " median_altitude_m relief_m rectangle_length_km rectangle_width_km global_slope_index roche_slope_index sealed_area_km2 glacier_area_km2 mean_flow_m3s"
                    + " mean_annual_flood_m3s sd_annual_flood_m3s runoff_coefficient wetting_volume_mm wetting_volume_T_mm storage_mm snowmelt_mm_h areal_reduction rain_law"
                    + " rain_1h_T_mm rain_24h_T_mm concentration_time_min kuersteiner_c zeller_alpha giub_region giub_area_a_T giub_area_b giub_flow_a_T giub_flow_b"
                    + " transfer_exponent taubmann_x_T taubmann_y_T taubmann_z channel_velocity_m_s urbana_rain_T_mm_h hydreg_region montana_e1_T montana_e2 montana_e2_T"
                    + " hydrat_beta growth_factor_T hydreg_lower_T hydreg_upper_T hydrat_T_m3s hydrif_T_m3s contributing_area_T_km2 koella_loss_T_mm_h koella_rain_T_mm_h"
                    + " koella_time_T_h ehq_factor strickler_k channel_depth_m channel_drop_m elongation glacier_pct annual_rain_mm slope_deg barren_pct sealed_pct pasture_pct";

    /** A return period in a heading, which the known names write as T. */
    private static final Pattern PERIOD = Pattern.compile("(?<=_)(\\d+(_\\d+)?|max)(?=_|$)");

    /** The duration that ends the heading of a column in one of Taubmann's tables. */
    private static final Pattern DURATION = Pattern.compile("^(taubmann_.*|urbana_.*)_[1-9]\\d*min$");

    private static final Pattern END_OF_RANGE = Pattern.compile("_(low|high)$");

    /** Columns for the reader's eye, which any table may have. */
    private static final Set<ColumnKind> DESCRIPTIVE =
            EnumSet.of(ColumnKind.NAME, ColumnKind.RIVER, ColumnKind.NOTE, ColumnKind.REASON, ColumnKind.AUTHOR);

    /** The known columns that hold names, which stay text even if they are numbers. */
    static final Set<String> NAMES = Set.of("rain_gauge", "type", "storm", "reason");

    private static final Set<String> OTHER_TEXTS =
            Set.of("name", "river", "region", "zone", "neighbour", "method", "date", "giub_region", "hydreg_region");

    private KnownColumns() {}

    private static List<String> of(InputRole role) {
        String names = switch (role) {
            case STATIONS -> POSITION + "name river region";
            case L_MOMENTS -> POSITION + "name river region n l1 t t3 t4 t5";
            case SITES -> POSITION + "name river region " + SITE_INPUTS;
            case HISTORICAL -> "station year date peak lower upper unit source";
            case THRESHOLDS -> "station from_year to_year threshold unit source";
            case GAUGINGS -> "station highest_gauging rating_error date year unit source";
            case RIVERS -> "station downstream";
            case ALLOWANCES -> "station region scenario horizon return_period factor change_percent source";
            case COVARIATES -> "station year";
            case DECISIONS -> String.join(" ", DecisionTable.headings()) + " reason author";
            case ZONES ->
                POSITION
                        + "zone travel_time_min runoff_coefficient wetting_volume_mm storage_mm lower_altitude_m upper_altitude_m rain_gauge rain_factor type glacier_share";
            case NEIGHBOURS -> "neighbour area_km2 flood_T_m3s";
            case WEIGHTS -> "method weight reason";
            case RATINGS -> "stage_m discharge_m3s";
            case LAKES -> "stage_m storage_m3 discharge_m3s";
            case HYPSOMETRY -> "area_below_percent altitude_m";
            case RESPONSES -> "type rain_mm runoff_mm soil_h";
            case STORMS -> "storm from_h to_h rain_mm rain_gauge";
            case STATES -> "year month date initial_flow_m3s snow_line_m glacier_melt_m3s_km2";
            case PEAKS, FLOWS, SERIES -> "station date peak";
        };
        return List.of(names.split(" ", -1));
    }

    /** The key of a column as the jobs spell it: "Discharge (m³/s)" is {@code discharge_m3s}. */
    static String key(ColumnHeading heading, InputRole role) {
        String respelt = heading.key().replace("m3_s", "m3s");
        return role != InputRole.STATIONS && of(role).contains(pattern(respelt)) ? respelt : heading.key();
    }

    /** Whether a key is that of a known column of numbers, in which any other text is an error. */
    static boolean holdsNumbers(String key, InputRole role) {
        return of(role).contains(pattern(key)) && !NAMES.contains(key) && !OTHER_TEXTS.contains(key);
    }

    private static String pattern(String key) {
        String central = END_OF_RANGE.matcher(key).replaceFirst("");
        return PERIOD.matcher(DURATION.matcher(central).replaceFirst("$1")).replaceFirst("T");
    }

    /** Whether a table of this role may have a column of this heading. */
    static boolean isKnown(ColumnHeading heading, InputRole role) {
        return of(role).contains(pattern(key(heading, role))) || DESCRIPTIVE.contains(heading.kind());
    }

    /** The question that names the known column nearest to a heading. */
    static Message suggestion(ColumnHeading heading, InputRole role) {
        return Message.of("did-you-mean", Spelling.nearest(pattern(heading.key()), of(role)));
    }

    /**
     * Warns of those of the columns that the table does not know. In a table of stations or sites any column is a
     * descriptor, so there the warning is only for one that is nearly a known column which the table lacks.
     */
    static void report(InputTable table, InputRole role, IntStream columns) {
        List<String> known = of(role);
        boolean takesDescriptors = role == InputRole.STATIONS || role == InputRole.L_MOMENTS || role == InputRole.SITES;
        for (int column : columns.toArray()) {
            ColumnHeading heading = table.heading(column);
            String name = pattern(key(heading, role));
            if (isKnown(heading, role) || (heading.text().isEmpty() && takesDescriptors)) {
                continue;
            }
            String title = InputException.quote(table.title(column));
            String nearest = Spelling.nearest(name, known);
            if (!takesDescriptors) {
                table.headerWarning(
                        Message.of("unknown-column", title, suggestion(heading, role), String.join(", ", known)));
            } else if (Spelling.isNear(name, nearest) && table.columnHeaded(nearest) < 0) {
                table.headerWarning(Message.of("column-as-descriptor", title, suggestion(heading, role)));
            } else if (role == InputRole.SITES) {
                table.context()
                        .report(Problem.note(
                                new SourceLocation(
                                        table.grid().name(), table.header().line()),
                                "",
                                Message.of("column-as-descriptor", title, suggestion(heading, role))));
            }
        }
    }
}
