package dev.defacto.plugin.bundle;

import dev.defacto.plugin.tex.Document;
import dev.defacto.report.manuscript.KeyCheck;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.report.manuscript.UsedValues;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.files.RelativePaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A manuscript with just the files that it uses, laid out so that it compiles anywhere: on Overleaf, or at arXiv. */
final class LatexArchive {
    /** Stands for each "../" of a path, since nothing can lie above the main file. */
    private static final String ABOVE = "above/";

    private static final Pattern UPWARDS = Pattern.compile("(?<=[{,\\s])(\\.\\./)+");
    private static final Map<String, Integer> PDF_MODES = Map.of("lualatex", 4, "xelatex", 5, "tectonic", 5);

    private final Document document;
    private final List<Path> outputs;
    private final Set<Path> files = new TreeSet<>();

    /** Takes the output folder of each study, and the author's files that belong to the manuscript. */
    LatexArchive(Document document, List<Path> outputs, Collection<Path> own) {
        this.document = document;
        this.outputs = outputs.stream().map(RelativePaths::real).toList();
        files.addAll(own);
        document.recordedInputs()
                .ifPresentOrElse(
                        read -> read.stream().filter(this::isOutput).forEach(files::add),
                        () -> addNamedOutputs(TexSources.of(document.source())));
    }

    /** Without TeX's record, the text tells what is used. A key that a macro builds could be any. */
    private void addNamedOutputs(TexSources sources) {
        List<String> inputs =
                sources.inputs().stream().map(TexSources.Named::name).toList();
        List<MatchResult> uses = sources.texts().values().stream()
                .flatMap(text -> KeyCheck.USE.matcher(text).results())
                .toList();
        for (Path output : outputs) {
            String study = output.getFileName() + "/";
            boolean loaded = inputs.stream().anyMatch(input -> input.endsWith(study + "defacto.tex"));
            new OutputFolder(output)
                    .files().stream()
                            .filter(name -> inputs.stream().anyMatch(input -> input.endsWith(study + name))
                                    || (loaded && uses.stream().anyMatch(use -> places(use, name))))
                            .forEach(name -> files.add(output.resolve(name)));
        }
    }

    private static boolean places(MatchResult use, String file) {
        String key = KeyCheck.withoutStudy(use.group(2));
        return (key.contains("#") || key.contains("\\"))
                ? file.matches(use.group(1) + "s/.*\\.tex")
                : file.equals(use.group(1) + "s/" + key + ".tex");
    }

    private boolean isOutput(Path file) {
        return outputs.stream().anyMatch(file::startsWith);
    }

    /** A file in a linked folder keeps the name by which the manuscript knows it. */
    private String nameOf(Path file) {
        return file.startsWith(document.folder()) && !isOutput(file)
                ? RelativePaths.slashed(document.folder().relativize(file))
                : RelativePaths.from(isOutput(file) ? document.outputs() : document.folder(), file);
    }

    Set<Path> files() {
        return files;
    }

    void update(Path archive, Instant date, Cache cache) throws IOException {
        String main = String.valueOf(document.source().getFileName());
        String toOutputs = RelativePaths.from(document.folder(), document.outputs()) + "/";
        boolean reachesAbove = files.stream().anyMatch(file -> nameOf(file).startsWith("../"));
        Zip entries = new Zip();
        List<Path> macros = files.stream()
                .filter(file -> isOutput(file) && file.endsWith("defacto.tex"))
                .toList();
        UsedValues used = new UsedValues();
        for (Path file : files.stream().filter(other -> !macros.contains(other)).toList()) {
            byte[] bytes = Files.readAllBytes(file);
            used.read(new String(bytes, StandardCharsets.UTF_8));
            if (!isOutput(file) && file.toString().matches("(?i).*\\.(tex|ltx|sty|cls)")) {
                // Bytes are kept one for one, whatever the encoding.
                String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("{" + toOutputs, "{");
                if (reachesAbove) {
                    text = UPWARDS.matcher(text).replaceAll(up -> up.group().replace("../", ABOVE));
                }
                bytes = text.getBytes(StandardCharsets.ISO_8859_1);
            }
            entries.put(nameOf(file).replace("../", ABOVE), bytes);
        }
        for (Path file : macros) {
            entries.put(nameOf(file), used.keptIn(Files.readString(file)));
        }
        int mode = 1;
        Optional<Document.Compiled> made = document.compiled();
        if (made.isPresent()) {
            mode = PDF_MODES.getOrDefault(made.get().engine(), mode);
            // arXiv does not run BibTeX.
            for (Map.Entry<String, Path> bbl :
                    document.bibliographies(made.get()).entrySet()) {
                entries.put(bbl.getKey(), Files.readAllBytes(bbl.getValue()));
            }
        }
        String settings =
                "$pdf_mode = " + mode + ";\n@default_files = ('" + main.replaceAll("['\\\\]", "\\\\$0") + "');\n";
        entries.put("latexmkrc", settings);
        entries.update(archive, date, cache, List.of(), () -> {});
    }
}
