package dev.defacto.plugin;

import dev.defacto.study.Progress;
import java.util.List;

/** Adds all that is reported to a list. */
public record RecordedProgress(List<String> lines) implements Progress {
    @Override
    public void info(String message) {
        lines.add(message);
    }

    @Override
    public void warn(String message) {
        lines.add(message);
    }
}
