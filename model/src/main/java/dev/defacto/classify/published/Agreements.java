package dev.defacto.classify.published;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.data.Detail;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares verdicts with published classifications, month by month. */
public final class Agreements {
    private static final int LONGEST = 15;

    /** The comparison of all currencies with each published classification. */
    public record Overall(Map<String, Agreement> against) {}

    /**
     * The comparison with one classification.
     *
     * @param agreement the share of months whose code admits the verdict
     * @param kappa {@code (agreement - chance) / (1 - chance)}, where chance is the agreement if verdicts and codes were
     *     independent. It is Cohen's kappa if each code admits one verdict, and absent if chance is 1.
     */
    public record Agreement(
            @Detail String label,
            @Detail @Nullable String citation,
            int currencies,
            int months,
            double agreement,
            @Nullable Double kappa,
            List<Crossing> crossTable,
            List<Disagreement> disagreements) {}

    /** The months of one code, by verdict. */
    public record Crossing(String code, List<Verdict> admits, Map<String, Integer> months) {
        public int count(Verdict verdict) {
            return months.getOrDefault(verdict.word(), 0);
        }

        public int total() {
            return months.values().stream().mapToInt(Integer::intValue).sum();
        }

        public int agreeing() {
            return admits.stream().mapToInt(this::count).sum();
        }
    }

    /** A run of months with one verdict and one code that does not admit it. */
    public record Disagreement(
            String currency, String firstMonth, String lastMonth, int months, Verdict regime, String code) {}

    private Agreements() {}

    public static ClassifyResult compared(
            ClassifyResult result, Map<String, Map<YearMonth, Code>> published, ClassifyOptions options) {
        List<ClassifyResult.Compared> all = new ArrayList<>();
        Map<String, ClassifyResult.Score> scores = new LinkedHashMap<>();
        published.forEach((id, codes) -> {
            List<ClassifyResult.Compared> runs = runs(id, result.months(), codes);
            int months = months(runs.stream());
            if (months > 0) {
                ClassifyOptions.Published spec =
                        requireNonNull(options.against().get(id));
                scores.put(
                        id,
                        new ClassifyResult.Score(
                                label(id, spec),
                                spec.citation(),
                                months,
                                (double) months(runs.stream().filter(ClassifyResult.Compared::agrees)) / months));
            }
            all.addAll(runs);
        });
        return new ClassifyResult(
                result.currency(),
                result.observations(),
                result.sample(),
                result.cautions(),
                result.settings(),
                result.segments(),
                scores.isEmpty() ? null : scores,
                result.path(),
                all);
    }

    private static String label(String id, ClassifyOptions.Published spec) {
        ClassifyOptions.Scheme scheme = spec.scheme();
        return requireNonNullElse(
                spec.label(),
                scheme == null
                        ? id
                        : switch (scheme) {
                            case IRR_FINE -> "Ilzetzki, Reinhart and Rogoff, fine";
                            case IRR_COARSE -> "Ilzetzki, Reinhart and Rogoff, coarse";
                            case IMF -> "IMF";
                        });
    }

    private static int months(Stream<ClassifyResult.Compared> runs) {
        return runs.mapToInt(ClassifyResult.Compared::months).sum();
    }

    private static List<ClassifyResult.Compared> runs(
            String id, Map<YearMonth, ClassifyResult.Segment> verdicts, Map<YearMonth, Code> codes) {
        List<ClassifyResult.Compared> runs = new ArrayList<>();
        verdicts.forEach((month, segment) -> {
            Code code = codes.get(month);
            if (code == null) {
                return;
            }
            ClassifyResult.Compared last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            boolean goesOn = last != null
                    && last.regime() == segment.regime()
                    && last.code().equals(code.name())
                    && YearMonth.from(last.first()).plusMonths(last.months()).equals(month);
            int earlier = goesOn ? runs.remove(runs.size() - 1).months() : 0;
            runs.add(new ClassifyResult.Compared(
                    id,
                    month.minusMonths(earlier).atEndOfMonth(),
                    earlier + 1,
                    segment.regime(),
                    code.name(),
                    code.rank(),
                    List.copyOf(code.admits())));
        });
        return runs;
    }

    public static Overall of(List<ClassifyResult> results) {
        Map<String, Agreement> against = new TreeMap<>();
        results.stream()
                .flatMap(result -> result.compared().stream())
                .forEach(run -> against.computeIfAbsent(run.against(), id -> agreement(id, results)));
        return new Overall(against);
    }

    private static Agreement agreement(String id, List<ClassifyResult> results) {
        Map<String, Crossing> byCode = new HashMap<>();
        Map<String, Integer> ranks = new HashMap<>();
        List<Disagreement> disagreements = new ArrayList<>();
        Set<String> currencies = new HashSet<>();
        for (ClassifyResult result : results) {
            result.compared().stream().filter(run -> run.against().equals(id)).forEach(run -> {
                currencies.add(result.currency());
                ranks.put(run.code(), run.rank());
                byCode.computeIfAbsent(run.code(), code -> new Crossing(code, run.admits(), noMonths()))
                        .months()
                        .merge(run.regime().word(), run.months(), Integer::sum);
                if (!run.agrees()) {
                    YearMonth first = YearMonth.from(run.first());
                    disagreements.add(new Disagreement(
                            result.currency(),
                            first.toString(),
                            first.plusMonths(run.months() - 1L).toString(),
                            run.months(),
                            run.regime(),
                            run.code()));
                }
            });
        }
        List<Crossing> table = byCode.values().stream()
                .sorted(Comparator.comparing((Crossing row) -> requireNonNull(ranks.get(row.code())))
                        .thenComparing(Crossing::code))
                .toList();
        int months = table.stream().mapToInt(Crossing::total).sum();
        double agreement = (double) table.stream().mapToInt(Crossing::agreeing).sum() / months;
        double chance = 0;
        for (Crossing row : table) {
            for (Verdict verdict : row.admits()) {
                chance += (double) row.total()
                        / months
                        * table.stream().mapToInt(other -> other.count(verdict)).sum()
                        / months;
            }
        }
        ClassifyResult.Score any = results.stream()
                .map(ClassifyResult::against)
                .filter(Objects::nonNull)
                .map(scores -> scores.get(id))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return new Agreement(
                any.label(),
                any.citation(),
                currencies.size(),
                months,
                agreement,
                chance > 1 - 1e-9 ? null : (agreement - chance) / (1 - chance),
                table,
                disagreements.stream()
                        .sorted(Comparator.comparingInt(Disagreement::months).reversed())
                        .limit(LONGEST)
                        .toList());
    }

    private static Map<String, Integer> noMonths() {
        Map<String, Integer> months = new LinkedHashMap<>();
        Arrays.stream(Verdict.values()).forEach(verdict -> months.put(verdict.word(), 0));
        return months;
    }
}
