package dev.defacto.spec;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a script is written in, which follows from its file's extension. */
public enum Language implements Keyword {
    R("R", ".r"),
    PYTHON("Python", ".py"),
    STATA("Stata", ".do"),
    JULIA("Julia", ".jl");

    private final String title;
    private final String extension;

    Language(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public static Optional<Language> ofFile(String name) {
        return Arrays.stream(values())
                .filter(language -> name.toLowerCase(Locale.ROOT).endsWith(language.extension))
                .findFirst();
    }

    public String title() {
        return title;
    }
}
