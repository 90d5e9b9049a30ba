package dev.defacto.plugin;

import dev.defacto.study.Progress;
import org.apache.maven.plugin.logging.Log;

/** Reports to Maven's log. */
record MavenProgress(Log log) implements Progress {
    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }
}
