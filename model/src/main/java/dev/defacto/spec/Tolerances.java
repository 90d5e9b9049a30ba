package dev.defacto.spec;

/** A number has moved when it differs from the baseline by more than {@code absolute + relative * |baseline|}. */
public record Tolerances(
        @Key(
                value = "The change allowed in a number, as a share of its baseline value.",
                orElse = "1e-6",
                share = true,
                min = 0)
        double relative,

        @Key(value = "The change allowed in a number on top of that.", orElse = "1e-10", min = 0)
        double absolute,

        @Key(value = "The days by which a date may move.", orElse = "0", min = 0)
        int days) {}
