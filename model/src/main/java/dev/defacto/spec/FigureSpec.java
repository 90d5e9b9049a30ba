package dev.defacto.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An author's figure of a table's estimates. */
public record FigureSpec(
        @Key("The ID of the table under 'tables' whose estimates are drawn with their intervals.")
        String table,

        @Key(value = "The caption. Default: the table's.", rich = true) @Nullable
        String caption,

        @Key("The LaTeX label. Default: fig:ID.") @Nullable String label,

        @Key(value = "Sentences added underneath.", orElse = "[]", rich = true)
        List<String> notes,

        FigureOptions shape,
        Origin origin)
        implements Checked {
    @Override
    public void check(Problems problems) {
        new Presentation.Wording(caption, label, notes, origin).check(problems);
    }
}
