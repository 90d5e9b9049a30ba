package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.report.render.Format;
import dev.defacto.spec.InlineMarkdown;
import dev.defacto.spec.Location;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.RichText;
import dev.defacto.spec.StudyParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
    private static String read(String markdown) {
        return InlineMarkdown.read(markdown, new Location("study.yaml", 3));
    }

    @Test
    void emphasisAndMathematicsPrintInEachFormat() {
        String text = read("The *yuan's* **weight**, $w_{CNY}^2 \\le -\\alpha$");
        assertThat(Format.LATEX.escape(text))
                .isEqualTo("The \\emph{yuan's} \\textbf{weight}, \\ensuremath{w_{\\mathit{CNY}}^{2}\\le -\\alpha }");
        assertThat(Format.HTML.escape(text))
                .isEqualTo(
                        "The <em>yuan&#39;s</em> <strong>weight</strong>, <var>w</var><sub><var>CNY</var></sub><sup>2</sup>\u00a0≤\u00a0−<var>α</var>");
        assertThat(Format.MARKDOWN.escape(text))
                .isEqualTo("The *yuan's* **weight**, $w_{\\mathit{CNY}}^{2}\\le -\\alpha$");
        assertThat(RichText.plain(text)).isEqualTo("The yuan's weight, w_CNY^2\u00a0≤\u00a0−α");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "\\input{/etc/passwd}",
                "From US$5 to US$6",
                "# 1. Not a heading",
                "5 $ and 6 $",
                "The S$/US$ rate was calm.",
                "Reserves (US$bn) and the base (S$bn)",
                "Reserves ($bn) and the base (S$bn)",
                "The $/€ rate and the ¥/$ rate",
                "The $/S$ rate, the $A/US$ rate and the $US/$A rate",
                "A $10bn swap in R$ terms",
                "$1.29/US$, or $5-$10",
                "In $m, S$m",
                "At $0.75/C$",
                "At $1.31 (S$)",
                "At $1 = S$ 1.30",
                "In $, not S$.",
                "$-denominated debt in C$",
                "From 5$-6$",
                "It cost $5 (an R^2 of 0.9) in US$",
                "Write to a@b.org [1] about ~5% or a^2+b^2, in x[1][2]"
            })
    void anythingElseStaysText(String text) {
        assertThat(read(text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\input{x}$",
                "$\\text{\\bye}$",
                "$a_{b_c}$",
                "$a^$",
                "${a$",
                "$a}$",
                "$a#b$",
                "$a&b$",
                "$^^5c$",
                "$$a = b$$",
                "`code`",
                "~~old~~",
                "[a](javascript:b)",
                "![a](b.png)"
            })
    void orIsAnError(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageStartingWith("study.yaml:3: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S$5 at $w$ in US$          | S$5 at w in US$
            $5 ($\\alpha$) or $6       | $5 (α) or $6
            $w(t)$, $1/S$ and $2T$     | w(t), 1/S and 2T
            $t$-ratio of the $n$th     | t-ratio of the nth
            CO$_2$, R$^2$, 2$\\sigma$  | CO_2, R^2, 2σ
            $\\pm$2 and $\\Delta$NFA   | ±2 and ΔNFA
            $\\log x$, $f(USD, EUR)$   | log x, f(USD,EUR)
            $5\\%$, $-1$ and $(0,1]$   | 5%, −1 and (0,1]
            """)
    void mathematicsIsFoundBesideCurrencySigns(String written, String printed) {
        assertThat(RichText.plain(read(written))).isEqualTo(printed);
    }

    @Test
    void plainStringsStayPlain() {
        Presentation presentation = StudyParser.options(
                "{caption: \"*a* $b_1$ \\uFDD1c\", notes: [{markdown: '*a*'}]}", Presentation.class);
        assertThat(Format.HTML.escape(presentation.caption())).isEqualTo("*a* $b_1$ c");
        assertThat(Format.HTML.escape(presentation.notes().get(0))).isEqualTo("<em>a</em>");
    }
}
