package dev.defacto.report.present;

import dev.defacto.method.Method;
import java.util.List;

/** The presenter of each method. A new one is registered here. */
public final class Presenters {
    private static final List<Presenter<?>> ALL = List.of(
            new ClassifyPresenter(),
            new BasketPresenter(),
            new RegimePresenter(),
            new SoftZonePresenter(),
            new CrawlingBandPresenter(),
            new PressurePresenter(),
            new FearPresenter(),
            new CrisesPresenter(),
            new TabulatePresenter(),
            new DescribePresenter());

    private Presenters() {}

    public static Presenter<?> of(Method<?> method) {
        return ALL.stream()
                .filter(presenter -> presenter.resultType() == method.resultType())
                .findFirst()
                .orElseThrow();
    }
}
