package dev.defacto.spec;

import java.util.List;
import java.util.stream.Stream;

/** An expression of a study, as a tree. {@link FormulaParser} makes it. */
public sealed interface Formula {
    /** A number, with any percent sign applied. */
    record Constant(double value) implements Formula {}

    /** A text in double quotes. */
    record Text(String value) implements Formula {}

    /** A key of the results. */
    record Lookup(ResultKey key) implements Formula {}

    /** Another of the study's values. */
    record Name(String value) implements Formula {}

    /** A function, or a sign before its one argument. */
    record Call(String function, List<Formula> parts) implements Formula {}

    /** Operands with an operator of one rank between each two. It is flat, so that a long sum is not a deep tree. */
    record Chain(List<String> operators, List<Formula> parts) implements Formula {}

    default List<Formula> parts() {
        return List.of();
    }

    default List<ResultKey> keys() {
        return leaves().flatMap(leaf -> leaf instanceof Lookup lookup ? Stream.of(lookup.key()) : Stream.empty())
                .toList();
    }

    default List<String> names() {
        return leaves().flatMap(leaf -> leaf instanceof Name name ? Stream.of(name.value()) : Stream.empty())
                .toList();
    }

    private Stream<Formula> leaves() {
        return parts().isEmpty() ? Stream.of(this) : parts().stream().flatMap(Formula::leaves);
    }
}
