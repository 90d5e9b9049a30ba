package dev.defacto.data.read.provider;

import dev.defacto.data.Timing;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.regex.Pattern;

/** Tells from a label whether a monthly or annual rate is an average or a closing rate. */
public final class Timings {
    /** Words, and the codes of the IMF, the OECD, the BIS and the ECB. */
    private static final Pattern END = Pattern.compile(
            "(?i:(?<![a-z])(end|eop|closing|fin de|ultimo|monatsende)(?![a-z]))|月末|^(ENDE_|EXC_?E|CCUSSP)|^[MQHA]:..:...:E$|\\.SP00\\.E\\b");

    /** The same, and those of FRED, the Federal Reserve, the Bank of Canada and the World Bank. */
    private static final Pattern AVERAGE = Pattern.compile(
            "(?i:(?<![a-z])(averages?(?! of (bid|buy))|avg|moyenne|promedio)(?![a-z])|durchschnitt)|平均|PA_RT|^(ENDA_|EXC_A|EXCH?$|CCUSMA)|^[MQHA]:..:...:A$|\\.SP00\\.A\\b"
                    + "|^A?EX[A-Z]{4}(_\\d{8})?$|_N\\.[MA]\\.|^FX[MA][A-Z]{6}$|PA\\.NUS\\.FCRF|^DPANUS");

    private Timings() {}

    public static Timing of(SeriesLabel label, FileContext context) {
        String code = label.code("collection", "exrsuffix");
        if (code.equals("A") || code.equals("E")) {
            return code.equals("A") ? Timing.AVERAGE : Timing.END_OF_PERIOD;
        }
        Timing own = of(label.texts());
        return own != Timing.UNKNOWN ? own : of(context.titles());
    }

    private static Timing of(List<String> texts) {
        boolean end = texts.stream().anyMatch(text -> END.matcher(text).find());
        boolean average = texts.stream().anyMatch(text -> AVERAGE.matcher(text).find());
        return end == average ? Timing.UNKNOWN : end ? Timing.END_OF_PERIOD : Timing.AVERAGE;
    }
}
