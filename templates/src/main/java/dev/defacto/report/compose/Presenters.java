package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.crawlingband.CrawlingBandResult;
import dev.defacto.crises.CrisesResult;
import dev.defacto.describe.DescribeResult;
import dev.defacto.fear.FearResult;
import dev.defacto.method.Result;
import dev.defacto.pressure.PressureIndexResult;
import dev.defacto.pressure.PressureResult;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.basket.BasketPresenter;
import dev.defacto.report.present.classify.ClassifyPresenter;
import dev.defacto.report.present.crawlingband.CrawlingBandPresenter;
import dev.defacto.report.present.crises.CrisesPresenter;
import dev.defacto.report.present.describe.DescribePresenter;
import dev.defacto.report.present.fear.FearPresenter;
import dev.defacto.report.present.pressure.PressureIndexPresenter;
import dev.defacto.report.present.pressure.PressurePresenter;
import dev.defacto.report.present.regimes.RegimePresenter;
import dev.defacto.report.present.script.ScriptPresenter;
import dev.defacto.report.present.softzone.SoftZonePresenter;
import dev.defacto.report.present.tabulate.TabulatePresenter;
import dev.defacto.script.ScriptResult;
import dev.defacto.softzone.SoftZoneResult;
import dev.defacto.study.Outcome;
import dev.defacto.tabulate.TabulateResult;
import java.util.Map;

/** The presenter of each method, by its result. A new one is registered here. */
final class Presenters {
    private static final Map<Class<?>, Presenter<?>> ALL = Map.ofEntries(
            of(ClassifyResult.class, new ClassifyPresenter()),
            of(BasketResult.class, new BasketPresenter()),
            of(RegimeResult.class, new RegimePresenter()),
            of(SoftZoneResult.class, new SoftZonePresenter()),
            of(CrawlingBandResult.class, new CrawlingBandPresenter()),
            of(PressureResult.class, new PressurePresenter()),
            of(PressureIndexResult.class, new PressureIndexPresenter()),
            of(FearResult.class, new FearPresenter()),
            of(CrisesResult.class, new CrisesPresenter()),
            of(TabulateResult.class, new TabulatePresenter()),
            of(DescribeResult.class, new DescribePresenter()),
            of(ScriptResult.class, new ScriptPresenter()));

    private Presenters() {}

    private static <R extends Result> Map.Entry<Class<?>, Presenter<?>> of(Class<R> type, Presenter<R> presenter) {
        return Map.entry(type, presenter);
    }

    /** It may be given only results of the analysis's method. */
    @SuppressWarnings("unchecked")
    static Presenter<Result> of(Outcome.AnalysisResults analysis) {
        return (Presenter<Result>)
                requireNonNull(ALL.get(analysis.step().method().resultType()));
    }
}
