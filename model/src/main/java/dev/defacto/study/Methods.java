package dev.defacto.study;

import dev.defacto.basket.BasketMethod;
import dev.defacto.classify.ClassifyMethod;
import dev.defacto.crawlingband.CrawlingBandMethod;
import dev.defacto.crises.CrisesMethod;
import dev.defacto.describe.DescribeMethod;
import dev.defacto.fear.FearMethod;
import dev.defacto.method.Method;
import dev.defacto.pressure.PressureIndexMethod;
import dev.defacto.pressure.PressureMethod;
import dev.defacto.regimes.RegimeMethod;
import dev.defacto.script.ScriptMethod;
import dev.defacto.softzone.SoftZoneMethod;
import dev.defacto.tabulate.TabulateMethod;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The methods that a study may name. A new one is registered here. */
public final class Methods {
    private static final List<Method<?>> ALL = List.of(
            new ClassifyMethod(),
            new BasketMethod(),
            new RegimeMethod(),
            new SoftZoneMethod(),
            new CrawlingBandMethod(),
            new PressureMethod(),
            new PressureIndexMethod(),
            new FearMethod(),
            new CrisesMethod(),
            new TabulateMethod(),
            new DescribeMethod(),
            new ScriptMethod());

    private Methods() {}

    public static Method<?> named(String name) {
        return ALL.stream()
                .filter(method -> method.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow();
    }

    /** The record of options for each method's name. */
    public static Map<String, Class<? extends Record>> options() {
        Map<String, Class<? extends Record>> options = new LinkedHashMap<>();
        ALL.forEach(method -> options.put(method.name(), method.options()));
        return options;
    }
}
