package dev.defacto.report.format.html;

import dev.defacto.report.compose.Chapter;
import dev.defacto.report.document.Overview;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.spec.Warning;
import dev.defacto.study.OutputFolder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All that any analysis found for one country, as the report's template sees it. */
record CountryPage(String currency, String country, List<Account> accounts) {
    /**
     * One analysis's part.
     *
     * @param tables its main table, with {@code cautions} under it; the {@code others} follow
     */
    record Account(
            String analysis,
            String heading,
            List<Overview.Bar> periods,
            List<Episodes> episodes,
            List<Excerpt> figures,
            List<HtmlRenderer.Shown> tables,
            List<String> cautions,
            List<HtmlRenderer.Shown> others,
            boolean hasOthers) {}

    /** The charts of a figure, by index, that the script copies here. */
    record Excerpt(String anchor, String charts) {}

    /** The episodes of one name, which are {@code open} to view unless they only qualify the analysis's periods. */
    record Episodes(String name, int count, boolean open, List<Told> told) {}

    /** An episode in words. */
    record Told(String dates, String sentence) {}

    /** In the order of the countries. Adds the files of the tables that have keys of their own. */
    static List<CountryPage> all(
            Report report, List<CountryTables> byChapter, List<SearchEntry> countries, OutputFolder.Sink sink) {
        return countries.stream()
                .map(entry -> new CountryPage(
                        entry.currency(),
                        entry.country(),
                        byChapter.stream()
                                // An author's figure has its analysis's ID, but the warnings are told with the tables.
                                .filter(tables -> tables.chapter().exhibits().anyMatch(Chapter.Placed::table))
                                .flatMap(tables -> account(report, tables, entry.currency(), sink).stream())
                                .toList()))
                .toList();
    }

    /** An analysis without a result for the currency may still warn of it, as when it has left it out. */
    private static Optional<Account> account(
            Report report, CountryTables tables, String currency, OutputFolder.Sink sink) {
        Chapter chapter = tables.chapter();
        for (Chapter.Finding finding : chapter.findings()) {
            if (finding.currency().equals(currency)) {
                return Optional.of(account(report, chapter, finding, tables.of(finding, sink)));
            }
        }
        List<String> warnings = report.outcome().analyses().stream()
                .filter(analysis -> analysis.step().id().equals(chapter.id()))
                .flatMap(analysis -> analysis.cautions().stream())
                .filter(warning -> warning.currencies().contains(currency))
                .map(Warning::text)
                .toList();
        Chapter.Finding nothing = new Chapter.Finding(currency, "", List.of(), List.of(), warnings);
        return warnings.isEmpty() ? Optional.empty() : Optional.of(account(report, chapter, nothing, List.of()));
    }

    private static Account account(
            Report report, Chapter chapter, Chapter.Finding finding, List<HtmlRenderer.Shown> tables) {
        List<Spell> history = finding.history();
        int main = Math.min(1, tables.size());
        return new Account(
                chapter.id(),
                chapter.title(),
                history.stream()
                        .map(spell -> Overview.bar(
                                spell,
                                history.get(0).from(),
                                history.get(history.size() - 1).to()))
                        .toList(),
                episodes(finding),
                report.entries().stream()
                        .filter(entry -> entry.chapter().id().equals(chapter.id()))
                        .map(entry -> new Excerpt(
                                entry.anchor(), chartsOf(entry.placed().charts(), finding.currency())))
                        .filter(excerpt -> !excerpt.charts().isEmpty())
                        .toList(),
                tables.subList(0, main),
                finding.warnings(),
                tables.subList(main, tables.size()),
                tables.size() > main);
    }

    private static List<Episodes> episodes(Chapter.Finding finding) {
        Map<String, List<Told>> byName = new LinkedHashMap<>();
        finding.episodes()
                .forEach(episode -> byName.computeIfAbsent(episode.name(), name -> new ArrayList<>())
                        .add(new Told(Overview.dates(episode.from(), episode.to()), episode.sentence())));
        return byName.entrySet().stream()
                .map(named -> new Episodes(
                        named.getKey(),
                        named.getValue().size(),
                        finding.history().isEmpty(),
                        named.getValue()))
                .toList();
    }

    /** Takes the currency of each chart. */
    private static String chartsOf(List<String> currencies, String currency) {
        return IntStream.range(0, currencies.size())
                .filter(i -> currencies.get(i).equals(currency))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
    }
}
