package dev.defacto.basket;

import dev.defacto.spec.Words;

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

    static Term leadOrLag(String anchor, int offset) {
        return new Term(Kind.LEAD_OR_LAG, Words.format("%s(t%+d)", anchor, offset), anchor, offset);
    }
}
