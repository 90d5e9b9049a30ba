package dev.defacto.plugin.bundle;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.data.read.DataFile;
import dev.defacto.plugin.build.Build;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.project.CarriedPlugin;
import dev.defacto.plugin.project.PomText;
import dev.defacto.plugin.script.AcceptedRun;
import dev.defacto.plugin.tex.Document;
import dev.defacto.plugin.tex.ManuscriptFiles;
import dev.defacto.report.Manuscript;
import dev.defacto.report.Publication;
import dev.defacto.report.Publisher;
import dev.defacto.report.Replication;
import dev.defacto.report.manuscript.ExhibitIndex;
import dev.defacto.report.manuscript.MarkdownReader;
import dev.defacto.report.manuscript.TexSources;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.Progress;
import dev.defacto.study.StudyFile;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.files.RelativePaths;
import dev.defacto.study.sources.DataLock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Gathers what may be shared of a paper. In the replication archive, files have the places that they have in the project. */
public final class Bundle {
    private static final String ELSEWHERE = "elsewhere";

    private final Path root;
    private final Workspace workspace;
    private final Progress log;
    private final Cache cache;
    private final List<StudyFile> studies;
    private final Withheld withheld;
    private final Zip entries = new Zip();

    /** Every file on whose content, or absence, the archive depends. */
    private final Set<Path> inputs = new TreeSet<>();

    /** Takes studies whose outputs are up to date. */
    public Bundle(Path root, Workspace workspace, List<StudyFile> studies) throws IOException {
        this.root = root;
        this.workspace = workspace;
        this.studies = studies;
        log = workspace.progress();
        cache = workspace.cacheOf(studies.get(0));
        withheld = new Withheld(workspace, studies);
    }

    /** Adds the POM, and the plugin's own files where that POM will find them. */
    public void addProject(Path pom, CarriedPlugin plugin) throws IOException {
        byte[] own = read(pom);
        // Kept, which spares later builds the loading of a parser.
        String edited = cache.step(String.class, "POM", Checksums.sha256(own))
                .get(() -> new String(
                        new PomText(own, Location.of(pom)).withCarriedPlugin().bytes(), StandardCharsets.ISO_8859_1));
        entries.put("pom.xml", edited.getBytes(StandardCharsets.ISO_8859_1));
        plugin.files().forEach(entries::put);
        Stream.of(".gitattributes", ".mvn/maven.config", ".mvn/jvm.config")
                .map(root::resolve)
                .filter(Files::isRegularFile)
                .forEach(this::add);
    }

    /** Returns the names of those that are left out. */
    private List<String> addOutputs(StudyFile file, String outputs) throws IOException {
        OutputFolder folder = workspace.outputOf(file);
        Map<Path, String> checksums = folder.checksums();
        inputs.addAll(checksums.keySet());
        List<String> leftOut = new ArrayList<>();
        for (String name : folder.files()) {
            Path output = folder.root().resolve(name);
            if (withheld.has(output)) {
                leftOut.add(name);
            } else {
                entries.put(outputs + "/" + name, output, requireNonNull(checksums.get(output)));
            }
        }
        Document document = workspace.documentOf(file);
        String pdf = String.valueOf(document.pdf().getFileName());
        Optional<Document.Compiled> made = document.compiled();
        if (made.isEmpty() && Files.exists(document.pdf())) {
            log.warn(
                    document.pdf()
                            + " was made from other sources than today's, so the archive leaves it out. Run the pdf goal first.");
        } else if (made.isPresent() && made.get().inputs().stream().anyMatch(withheld::has)) {
            // The curves of a figure are vectors, which give the data back as well as a table would.
            leftOut.add(pdf);
        } else if (made.isPresent()) {
            entries.put(outputs + "/" + pdf, read(document.pdf()));
        }
        return leftOut;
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
            if (withheld.has(path)) {
                throw new Refusal(
                        where,
                        path
                                + " holds data whose source does not say 'redistribute: true'. Add that if the licence allows, or take the file off this list.");
            }
        }
        return listed;
    }

    /** What a LaTeX manuscript reads, and the listed files that lie in its folder. */
    private Set<Path> manuscriptFiles(StudyFile file) {
        Document document = workspace.documentOf(file);
        Set<Path> files = ManuscriptFiles.used(document, root);
        listed(file).stream().filter(path -> path.startsWith(document.folder())).forEach(files::add);
        return files;
    }

    private void addManuscript(StudyFile file) {
        Document document = workspace.documentOf(file);
        addAll(document.folder(), manuscriptFiles(file));
        if (document.recordedInputs().isEmpty() && file.study().archive().isEmpty()) {
            String risk =
                    ": a macro makes this file's name, so without TeX's record the archives may lack the file. Make the PDF with latexmk, or list such files under 'archive' in the study.";
            TexSources.of(document.source()).computedNames().stream()
                    .findFirst()
                    .ifPresent(where -> log.warn(where + risk));
        }
    }

    private Replication.Part addStudy(StudyFile file) throws IOException {
        String outputs = "outputs/" + file.name();
        List<String> leftOut = addOutputs(file, outputs);
        if (!leftOut.isEmpty()) {
            log.info(file.name() + ": the archive leaves out " + Words.count(leftOut.size(), "output")
                    + " that would give back data without 'redistribute: true'. Its README lists them.");
        }
        List<Path> records = List.of(workspace.baselineOf(file), DataLock.pathOf(file));
        inputs.addAll(records);
        records.stream().filter(Files::exists).forEach(this::add);
        if (workspace.documentOf(file).isHandWritten()) {
            addManuscript(file);
        }
        Manuscript.of(file).filter(MarkdownReader::isMarkdown).ifPresent(this::add);
        Publication.wordStyles(file).ifPresent(this::add);
        Publisher.templateFolder(file).ifPresent(folder -> addAll(folder, Templates.filesIn(folder)));
        addScriptOutputs(file);
        String study = nameOf(file.path(), ELSEWHERE);
        entries.put(study, Secrets.removedFrom(read(file.path()), file, log));
        List<Replication.Data> data = new ArrayList<>();
        file.dataFiles().forEach((id, source) -> data.add(addData(file, id, source)));
        return new Replication.Part(
                file.name(),
                file.study(),
                study,
                outputs,
                data,
                Files.readString(workspace.folderOf(file).resolve(ExhibitIndex.FILE)),
                Files.exists(workspace.baselineOf(file)),
                leftOut);
    }

    /** Today's outputs of each script stand as its accepted ones, so that the archive builds without its interpreter. */
    private void addScriptOutputs(StudyFile file) {

        Build.scriptResults(workspace, file).forEach((id, result) -> {
            Map<Path, String> stored =
                    AcceptedRun.of(workspace.baselines(), file, id).contents(result.run());
            List<String> licensed = result.licensed(file.dataFiles());
            stored.keySet().removeIf(path -> licensed.contains(String.valueOf(path.getFileName())));
            stored.forEach((path, text) -> entries.put(nameOf(path, ELSEWHERE + "/" + id), text));
        });
    }

    private Replication.Data addData(StudyFile file, String id, SourceSpec spec) {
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

    /** Outside the project, the files of a folder keep their places in it. */
    private void addAll(Path folder, Collection<Path> files) {
        for (Path file : files) {
            if (!file.startsWith(workspace.output()) && !withheld.has(file)) {
                Path within = file.startsWith(folder) ? folder.relativize(file) : file.getFileName();
                add(
                        file,
                        ELSEWHERE + "/"
                                + RelativePaths.slashed(
                                        folder.getFileName().resolve(within).resolveSibling("")));
            }
        }
    }

    private String add(Path file) {
        return add(file, ELSEWHERE);
    }

    /** Returns the entry's name. */
    private String add(Path file, String otherwise) {
        Path path = file.toAbsolutePath().normalize();
        String name = nameOf(path, otherwise);
        entries.put(name, read(path));
        return name;
    }

    /** A file outside the project goes into the given folder. */
    private String nameOf(Path file, String otherwise) {
        return file.startsWith(root)
                ? RelativePaths.slashed(root.relativize(file))
                : otherwise + "/" + file.getFileName();
    }

    private byte[] read(Path file) {
        inputs.add(file);
        return Uncheck.apply(Files::readAllBytes, file);
    }

    public Set<Path> inputs() {
        return inputs;
    }

    /** Adds the studies, and writes the replication archive unless it is there already. */
    public void write(Path archive, Replication.Versions versions, Instant date) throws IOException {
        // First, so that a study that is listed still has its secret keys replaced.
        studies.forEach(file -> listed(file).forEach(this::add));
        List<Replication.Part> parts = new ArrayList<>();
        for (StudyFile file : studies) {
            parts.add(addStudy(file));
        }
        // The README and the manifest follow from the parts, since the plugin's own jars are among the entries.
        entries.update(archive, date, cache, List.of(parts, versions), () -> {
            Replication replication = new Replication(versions, parts);
            entries.put("README.md", replication.readme());
            entries.put("manifest.json", replication.manifest(entries.checksums()));
        });
    }

    /** Returns the zips. Of several manuscripts, each has its study's name as a suffix, so that none passes for another. */
    public List<Path> writeLatexArchives(Function<String, Path> withSuffix, Instant date) throws IOException {
        Map<Path, StudyFile> byManuscript = new LinkedHashMap<>();
        studies.stream()
                .filter(study -> workspace.documentOf(study).isHandWritten())
                .forEach(study ->
                        byManuscript.putIfAbsent(workspace.documentOf(study).source(), study));
        List<Path> outputs = studies.stream().map(workspace::folderOf).toList();
        List<Path> zips = new ArrayList<>();
        for (StudyFile study : byManuscript.values()) {
            Path zip = withSuffix.apply(byManuscript.size() == 1 ? "" : "-" + study.name());
            zips.add(zip);
            LatexArchive latex = new LatexArchive(workspace.documentOf(study), outputs, manuscriptFiles(study));
            latex.update(zip, date, cache);
            log.info("For Overleaf or arXiv: " + zip);
            if (latex.files().stream().anyMatch(withheld::has)) {
                log.warn(
                        zip.getFileName()
                                + " holds figures that give back data without 'redistribute: true'. It is for you and your co-authors; check the data's licence before you publish it, as arXiv does with sources.");
            }
        }
        return zips;
    }
}
