package dev.defacto.report.render;

import static java.util.Objects.requireNonNull;

import com.github.mustachejava.Binding;
import com.github.mustachejava.Code;
import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheException;
import com.github.mustachejava.TemplateContext;
import com.github.mustachejava.reflect.BaseObjectHandler;
import com.github.mustachejava.util.Wrapper;
import dev.defacto.data.Checksums;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.TextDecoder;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The Mustache templates: the user's own where the study's folder has them, else the built-in ones. Thread-safe. */
public final class Templates {
    private static final String EXTENSION = ".mustache";
    private static final List<String> BUILT_IN = List.of(
            "table.tex",
            "table.html",
            "table.md",
            "figure.tex",
            "figure.html",
            "page.html",
            "exhibit.html",
            "report.tex",
            "report.html",
            "report-table.tex",
            "report-figure.tex",
            "report.md",
            "manuscript.html",
            "manuscript.tex",
            "defacto.tex");
    private static final String NOT_OVERRIDDEN = "replication.md";
    private static final Pattern FOR_ONE_EXHIBIT = Pattern.compile("(table|figure)\\.[\\w-]+\\.(tex|html|md)");

    /** A template of the user's, as it was when the folder was read. */
    private record Own(Path file, String text) {}

    private final Map<String, Own> own = new TreeMap<>();
    private final Map<String, Mustache> compiled = new ConcurrentHashMap<>();

    /** Takes the overrides in a folder, if the study names one. */
    public Templates(@Nullable Path folder, Location where) {
        if (folder == null) {
            return;
        }
        try {
            for (Path file : filesIn(folder)) {
                String name = String.valueOf(file.getFileName()).replace(EXTENSION, "");
                if (!BUILT_IN.contains(name) && !FOR_ONE_EXHIBIT.matcher(name).matches() && !name.startsWith("_")) {
                    List<String> known = BUILT_IN.stream()
                            .map(builtIn -> builtIn + EXTENSION)
                            .toList();
                    throw new Refusal(
                            Location.of(file),
                            "no built-in template has this name, so it would never be used. "
                                    + Words.suggest(name + EXTENSION, known));
                }
                own.put(name, new Own(file, read(file)));
            }
        } catch (UncheckedIOException e) {
            throw new Refusal(
                    where, "there is no folder of templates at " + folder + ". Paths are relative to the study.");
        }
    }

    /** The templates in a folder, by name. */
    public static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(path -> path.toString().endsWith(EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return TextDecoder.decode(Files.readAllBytes(file), null, Location.of(file))
                    .text();
        } catch (IOException e) {
            throw new Refusal(Location.of(file), "cannot read the template: " + e);
        }
    }

    /** A checksum of the very text with which it renders, whatever becomes of the files. */
    public String checksum() {
        return Checksums.sha256(own.entrySet().stream()
                .map(template -> template.getKey() + " "
                        + Checksums.sha256(template.getValue().text()))
                .collect(Collectors.joining("\n")));
    }

    /** Renders {@code KIND.ID.EXT} if the user has written one, else {@code KIND.EXT}. */
    public String render(String kind, String id, Format format, Record... views) {
        StringWriter out = new StringWriter();
        write(kind, id, format, out, views);
        return out.toString();
    }

    /** Whether the user has replaced the template of this table or figure. */
    public boolean isOwn(String kind, String id, Format format) {
        return own.containsKey(nameOf(kind, id, format));
    }

    private String nameOf(String kind, String id, Format format) {
        String special = kind + "." + id + "." + format.extension();
        return own.containsKey(special) ? special : kind + "." + format.extension();
    }

    /** Like {@link #render}, as it goes. A name is looked for in the last view first. */
    public void write(String kind, String id, Format format, Writer out, Record... views) {
        String name = nameOf(kind, id, format);
        try {
            compiled.computeIfAbsent(name, key -> factory(format).compile(key + EXTENSION))
                    .execute(out, new ArrayList<Object>(List.of(views)));
        } catch (MustacheException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (cause instanceof IOException failedWrite) {
                throw new UncheckedIOException(failedWrite);
            }
            Own template = own.get(name);
            if (template == null) {
                throw e;
            }
            throw new Refusal(
                    Location.of(template.file())
                            .atLine(e.getContext() == null ? 0 : e.getContext().line()),
                    "the template cannot be rendered: "
                            + String.valueOf(cause.getMessage()).replaceFirst(" @\\[.*]$", ""));
        }
    }

    /** A text file on the class path; a relative name is beside this class. */
    public static String resource(String name) {
        try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reader source(String fileName) {
        String name = fileName.replace(EXTENSION, "").replaceFirst("^/", "");
        Own template = own.get(name);
        if (template == null && !BUILT_IN.contains(name) && !name.equals(NOT_OVERRIDDEN)) {
            throw new MustacheException(
                    "there is no partial " + Words.quote(name + EXTENSION) + " in the folder of templates.");
        }
        return new StringReader(
                (template == null ? resource(name + EXTENSION) : template.text()).replace("\r\n", "\n"));
    }

    private DefaultMustacheFactory factory(Format format) {
        DefaultMustacheFactory factory = new DefaultMustacheFactory(this::source) {
            @Override
            public void encode(String value, Writer writer) {
                Uncheck.run(() -> writer.write(format.escape(value)));
            }
        };
        factory.setObjectHandler(new RecordFields());
        return factory;
    }

    /** Exposes only the components of records, and fails on an unknown name, where Mustache would print nothing. */
    private static final class RecordFields extends BaseObjectHandler {
        private static final ClassValue<Map<String, java.lang.reflect.Method>> ACCESSORS = new ClassValue<>() {
            @Override
            protected Map<String, java.lang.reflect.Method> computeValue(Class<?> type) {
                Map<String, java.lang.reflect.Method> accessors = new LinkedHashMap<>();
                for (RecordComponent component :
                        type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
                    component.getAccessor().setAccessible(true);
                    accessors.put(component.getName(), component.getAccessor());
                }
                return accessors;
            }
        };

        @Override
        public Wrapper find(String name, List<Object> scopes) {
            return current -> lookUp(name, current, null);
        }

        @Override
        public Binding createBinding(String name, TemplateContext context, Code code) {
            return scopes -> lookUp(name, scopes, context);
        }

        private Object lookUp(String name, List<Object> scopes, @Nullable TemplateContext context) {
            for (int i = scopes.size() - 1; i >= 0; i--) {
                java.lang.reflect.Method accessor = fields(scopes.get(i)).get(name);
                if (accessor != null) {
                    try {
                        return accessor.invoke(scopes.get(i));
                    } catch (ReflectiveOperationException e) {
                        throw new IllegalStateException(e);
                    }
                }
            }
            List<String> known = scopes.stream()
                    .flatMap(scope -> fields(scope).keySet().stream())
                    .distinct()
                    .toList();
            throw new MustacheException(
                    "unknown name " + Words.quote(name) + ". " + Words.suggest(name, known), context);
        }

        private static Map<String, java.lang.reflect.Method> fields(Object scope) {
            return ACCESSORS.get(scope.getClass());
        }
    }
}
