package dev.defacto.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Group;
import dev.defacto.method.Result;
import dev.defacto.method.Subject;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one result of a tabulation. Its numbers are published as the analysis's {@code overall}.
 *
 * @param observations the months of all currencies, or for crises their years
 * @param groups those that have any numbers, by key
 * @param remarks what the reader should know of the tabulated analysis
 */
public record TabulateResult(
        String currency,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Settings settings,
        @Detail Tabulation numbers,
        @Detail Map<String, Group> groups,

        @Detail List<String> remarks)
        implements Result {

    /** The subject of every tabulation. */
    public static final Subject EVERY_COUNTRY = new Subject(Grouping.ALL, "All currencies");

    /**
     * What was tabulated, and how.
     *
     * @param followed the grouping whose groups are followed year by year
     */
    public record Settings(
            String of,
            @Nullable String by,
            @Detail @Nullable String followed,
            @Nullable String weight,
            @Nullable String against) {}

    /** The printed name of a group. */
    public String label(String group) {
        return requireNonNull(groups.get(group)).label();
    }

    @Override
    public Subject subject() {
        return EVERY_COUNTRY;
    }

    @Override
    public String summary() {
        int count = requireNonNull(numbers.currencies().get(Grouping.ALL));
        return count == 1 ? "1 currency" : count + " currencies";
    }
}
