package dev.defacto.method;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.defacto.data.Omission;
import dev.defacto.data.SampleInfo;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What every entry of {@code results.json} has. */
public interface Result {
    /** The code of the currency, or the name of whatever else is the result's {@link #subject}. */
    String currency();

    default Subject subject() {
        return Subject.currency(currency());
    }

    default @Nullable String numeraire() {
        return null;
    }

    int observations();

    SampleInfo sample();

    /** The quotes and returns that the estimate leaves out. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    default List<Omission> leftOut() {
        return sample().leftOut();
    }

    /** What the reader should know, each with its kind. */
    @JsonProperty("warnings")
    List<Warning> cautions();

    /** The same as sentences. */
    default List<String> warnings() {
        return Warning.texts(cautions());
    }

    /** The groups that its numbers are given for, by their keys. */
    default Map<String, Group> groups() {
        return Map.of();
    }

    /** A few words for the progress line. */
    String summary();
}
