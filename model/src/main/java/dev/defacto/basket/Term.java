package dev.defacto.basket;

import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one column of a basket's regression stands for.
 *
 * @param name as results and messages have it, such as "constant", "USD" or "USD(t-1)"
 * @param subject the anchor whose returns it holds; else the same as the name
 * @param offset the dates by which a lead lies ahead, or a lag behind if negative; else 0
 */
record Term(Kind kind, String name, String subject, int offset) {
    static final Term CONSTANT = of(Kind.CONSTANT, Monitor.CONSTANT);
    static final Term FLEXIBILITY = of(Kind.FLEXIBILITY, Monitor.FLEXIBILITY);

    enum Kind {
        CONSTANT,
        ANCHOR,
        FLEXIBILITY,
        CONTROL,
        LEAD_OR_LAG
    }

    static Term of(Kind kind, String name) {
        return new Term(kind, name, name, 0);
    }

    static Term anchor(String name) {
        return of(Kind.ANCHOR, name);
    }

    /**
     * The anchors' earlier and later returns, for a distance of 1, then 2 and so on. Each enters less the return of the date
     * itself: {@code a x(t) + b x(t-1) = (a + b) x(t) + b (x(t-1) - x(t))}. The coefficient of x(t) is then the whole weight,
     * and its standard error is that of the sum.
     */
    static List<Term> leadsAndLags(List<String> anchors, int reach) {
        return IntStream.rangeClosed(1, reach)
                .flatMap(distance -> IntStream.of(-distance, distance))
                .boxed()
                .flatMap(offset -> anchors.stream()
                        .map(anchor ->
                                new Term(Kind.LEAD_OR_LAG, Words.format("%s(t%+d)", anchor, offset), anchor, offset)))
                .toList();
    }

    /** Its coefficient in a regression with these columns. */
    LinearForm among(List<Term> columns) {
        return new LinearForm(0, Vectors.of(columns.size(), j -> equals(columns.get(j)) ? 1 : 0));
    }
}
