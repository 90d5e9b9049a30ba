package dev.defacto.plugin.bundle;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.data.read.DataFile;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.project.PomText;
import dev.defacto.plugin.tex.Document;
import dev.defacto.plugin.tex.ManuscriptFiles;
import dev.defacto.report.DataBearing;
import dev.defacto.report.Manuscript;
import dev.defacto.report.Publication;
import dev.defacto.report.Publisher;
import dev.defacto.report.Replication;
import dev.defacto.report.manuscript.ExhibitIndex;
import dev.defacto.report.manuscript.MarkdownReader;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Credentials;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.TextDecoder;
import dev.defacto.spec.Words;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.files.RelativePaths;
import dev.defacto.study.sources.DataLock;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Gathers the files of a replication archive, at the places that they have in the project. */
public final class Bundle {
    private final Path root;
    private final Workspace workspace;
    private final SortedMap<String, byte[]> entries = new TreeMap<>();
    private final List<Replication.Part> studies = new ArrayList<>();

    /** The outputs and data files that the archive must not hold. */
    private final Set<Path> withheld = new HashSet<>();

    /** Every file on whose content, or absence, the archive depends. */
    private final Set<Path> inputs = new TreeSet<>();

    public Bundle(Path root, Workspace workspace) {
        this.root = root;
        this.workspace = workspace;
    }

    /** Adds the POM, and the plugin's own files where that POM will find them. */
    public void addProject(Path pom, Map<String, byte[]> carriedPlugin) throws IOException {
        entries.put(
                "pom.xml",
                new PomText(read(pom), Location.of(pom)).withCarriedPlugin().bytes());
        entries.putAll(carriedPlugin);
        for (String name : List.of(".gitattributes", ".mvn/maven.config", ".mvn/jvm.config")) {
            if (Files.isRegularFile(root.resolve(name))) {
                add(root.resolve(name), "");
            }
        }
    }

    public void addStudies(List<StudyFile> files) throws IOException {
        // One study's manuscript may show another's figures.
        for (StudyFile file : files) {
            Path output = workspace.outputOf(file).root();
            for (String name : DataBearing.parse(Files.readString(output.resolve(DataBearing.FILE)))
                    .files(id -> !requireNonNull(file.dataFiles().get(id)).redistribute())) {
                withheld.add(output.resolve(name).toRealPath());
            }
            for (SourceSpec source : file.dataFiles().values().stream()
                    .filter(spec -> !spec.redistribute())
                    .toList()) {
                withheld.add(file.locate(source, workspace.artifacts()).toRealPath());
            }
        }
        // First, so that a study that is listed still has its secret keys replaced.
        for (StudyFile file : files) {
            for (Path further : listed(file)) {
                add(further, "elsewhere");
            }
        }
        for (StudyFile file : files) {
            addStudy(file, workspace.baselineOf(file));
        }
    }

    /** Returns the names of those that are left out. */
    private List<String> addOutputs(StudyFile file, String outputs) throws IOException {
        OutputFolder folder = workspace.outputOf(file);
        inputs.addAll(folder.checksums().keySet());
        List<String> leftOut = new ArrayList<>();
        for (String name : folder.files()) {
            if (isWithheld(folder.root().resolve(name))) {
                leftOut.add(name);
            } else {
                entries.put(
                        outputs + "/" + name, Files.readAllBytes(folder.root().resolve(name)));
            }
        }
        Document document = workspace.documentOf(file);
        String pdf = String.valueOf(document.pdf().getFileName());
        Optional<List<Path>> shown = document.freshInputs();
        if (shown.isEmpty() && Files.exists(document.pdf())) {
            workspace
                    .progress()
                    .warn(
                            document.pdf()
                                    + " was made from other sources than today's, so the archive leaves it out. Run the pdf goal first.");
        } else if (shown.isPresent() && shown.get().stream().anyMatch(this::isWithheld)) {
            // The curves of a figure are vectors, which give the data back as well as a table would.
            leftOut.add(pdf);
        } else if (shown.isPresent()) {
            entries.put(outputs + "/" + pdf, read(document.pdf()));
        }
        return leftOut;
    }

    /** Whether a file would give back data that may not be shared. */
    public boolean isWithheld(Path file) {
        try {
            return withheld.contains(file.toRealPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The further files that the author lists. */
    private List<Path> listed(StudyFile file) {
        Location where = file.study().origin().at("archive");
        List<Path> listed = file.study().archive().stream()
                .map(name -> file.resolve(name, where))
                .toList();
        for (Path path : listed) {
            if (!Files.isRegularFile(path)) {
                throw new Refusal(
                        where, "there is no file at " + path + ". List each file, by its path from the study.");
            }
            if (isWithheld(path)) {
                throw new Refusal(
                        where,
                        path
                                + " holds data whose source does not say 'redistribute: true'. Add that if the licence allows, or take the file off this list.");
            }
        }
        return listed;
    }

    /** What a LaTeX manuscript reads, and the listed files that lie in its folder. */
    public Set<Path> manuscriptFiles(StudyFile file) {
        Document document = workspace.documentOf(file);
        Set<Path> files = ManuscriptFiles.used(document, root);
        listed(file).stream().filter(path -> path.startsWith(document.folder())).forEach(files::add);
        return files;
    }

    private void addManuscript(StudyFile file) throws IOException {
        Document document = workspace.documentOf(file);
        addAll(document.folder(), manuscriptFiles(file));
        if (document.recordedInputs().isEmpty() && file.study().archive().isEmpty()) {
            TexSources.of(document.source()).computedNames().stream()
                    .findFirst()
                    .ifPresent(
                            where -> workspace
                                    .progress()
                                    .warn(
                                            where
                                                    + ": a macro makes this file's name, so without TeX's record the archives may lack the file. Make the PDF with latexmk, or list such files under 'archive' in the study."));
        }
    }

    private void addStudy(StudyFile file, Path baseline) throws IOException {
        String outputs = "outputs/" + file.name();
        List<String> leftOut = addOutputs(file, outputs);
        if (!leftOut.isEmpty()) {
            workspace
                    .progress()
                    .info(file.name() + ": the archive leaves out " + Words.count(leftOut.size(), "output")
                            + " that would give back data without 'redistribute: true'. Its README lists them.");
        }
        for (Path record : List.of(baseline, DataLock.pathOf(file))) {
            inputs.add(record);
            if (Files.exists(record)) {
                add(record, "elsewhere");
            }
        }
        if (workspace.documentOf(file).isHandWritten()) {
            addManuscript(file);
        }
        List<Path> named = new ArrayList<>();
        Manuscript.of(file).filter(MarkdownReader::isMarkdown).ifPresent(named::add);
        Publication.wordStyles(file).ifPresent(named::add);
        for (Path own : named) {
            add(own, "elsewhere");
        }
        Optional<Path> templates = Publisher.templateFolder(file);
        if (templates.isPresent()) {
            addAll(templates.get(), Templates.filesIn(templates.get()));
        }
        List<Replication.Data> data = new ArrayList<>();
        for (Map.Entry<String, SourceSpec> source : file.dataFiles().entrySet()) {
            data.add(addData(file, source.getKey(), source.getValue()));
        }
        studies.add(new Replication.Part(
                file.name(),
                file.study(),
                addWithoutCredentials(file),
                outputs,
                data,
                Files.readString(workspace.outputOf(file).root().resolve(ExhibitIndex.FILE)),
                Files.exists(baseline),
                leftOut));
    }

    /** Adds the study itself, and returns its entry's name. */
    private String addWithoutCredentials(StudyFile file) throws IOException {
        String name = add(file.path(), "elsewhere");
        String text = TextDecoder.decode(requireNonNull(entries.get(name)), null, Location.of(file.path()))
                .text();
        String written = text;
        for (SourceSpec source : file.dataFiles().values()) {
            for (String secret : Credentials.writtenIn(source)) {
                String advice = "Write ${env.MY_KEY} in its place, and set that variable before 'mvn defacto:fetch'.";
                Pattern asValue = Pattern.compile("(?<=[=:] ?|[ '\"])" + Pattern.quote(secret) + "(?![\\w.-])");
                if (!asValue.matcher(written).find()) {
                    throw new Refusal(
                            source.origin().at("url"),
                            "this source holds a key or password, which the archive would publish. " + advice);
                }
                text = asValue.matcher(text).replaceAll("YOUR_KEY");
                entries.put(name, text.getBytes(StandardCharsets.UTF_8));
                workspace
                        .progress()
                        .warn(source.origin().at("url")
                                + ": the archive has YOUR_KEY in place of this source's key or password. " + advice);
            }
        }
        return name;
    }

    private Replication.Data addData(StudyFile file, String id, SourceSpec spec) throws IOException {
        Path path = file.locate(spec, workspace.artifacts());
        DataFile data = DataFile.load(path, spec);
        String place = null;
        if (spec.redistribute() && spec.artifact() == null) {
            place = add(path, "data/" + file.name() + "/" + id);
        } else if (spec.redistribute()) {
            place = "data/" + file.name() + "/" + id + "/" + data.where().file().replaceFirst(".*[/\\\\!]", "");
            entries.put(place, data.bytes());
        }
        return new Replication.Data(id, spec, data.sha256(), place);
    }

    private void addAll(Path folder, Collection<Path> files) throws IOException {
        for (Path file : files) {
            if (!file.startsWith(workspace.output()) && !isWithheld(file)) {
                add(
                        file,
                        slashed(Path.of("elsewhere")
                                .resolve(folder.getFileName())
                                .resolve(file.startsWith(folder) ? folder.relativize(file) : file.getFileName())
                                .resolveSibling("")));
            }
        }
    }

    /** Returns the entry's name; a file outside the project goes into the given folder. */
    private String add(Path file, String otherwise) throws IOException {
        Path path = file.toAbsolutePath().normalize();
        String name = path.startsWith(root) ? slashed(root.relativize(path)) : otherwise + "/" + path.getFileName();
        entries.put(name, read(path));
        return name;
    }

    private byte[] read(Path file) throws IOException {
        inputs.add(file);
        return Files.readAllBytes(file);
    }

    public Set<Path> inputs() {
        return inputs;
    }

    static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    /** Notes in the cache of the first study what the archive holds. */
    public void write(Path archive, StudyFile first, Replication.Versions versions, Instant date) {
        Map<String, String> checksums = new TreeMap<>();
        entries.forEach((name, bytes) -> checksums.put(name, Checksums.sha256(bytes)));
        // The README and the manifest follow from these, since the plugin's own jars are among the entries.
        Cache.Step<String> step = workspace
                .cacheOf(first)
                .step(
                        String.class,
                        "archive",
                        checksums,
                        studies,
                        versions,
                        date.toString(),
                        RelativePaths.from(root, archive))
                .in(root);
        if (step.find().isEmpty()) {
            Replication replication = new Replication(versions, studies);
            String readme = replication.readme();
            entries.put("README.md", readme.getBytes(StandardCharsets.UTF_8));
            checksums.put("README.md", Checksums.sha256(readme));
            entries.put("manifest.json", replication.manifest(checksums).getBytes(StandardCharsets.UTF_8));
            Zip.write(archive, entries, date);
            step.expect(archive);
            step.keep("written");
        }
    }
}
