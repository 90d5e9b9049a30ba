package dev.defacto.plugin;

import dev.defacto.study.Progress;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.plugin.logging.Log;

/**
 * Reports to Maven's log.
 *
 * @param warned what the goals of this build have warned of, each of which is said once
 * @param earlier what the build before it warned of in the same terminal
 */
record MavenProgress(Log log, Set<String> warned, Set<String> earlier) implements Progress {
    MavenProgress(Log log) {
        this(log, ConcurrentHashMap.newKeySet(), Set.of());
    }

    @Override
    public void detail(String message) {
        log.debug(message);
    }

    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public void warn(String message) {
        if (warned.add(message) && !earlier.contains(message)) {
            log.warn(message);
        }
    }
}
