package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The lists of countries and currencies that ship with Defacto. */
public final class Lists {
    private Lists() {}

    /** The rows of a list in the folder above, whose cells stand between bars. */
    public static List<String[]> rows(String name) {
        try (InputStream in = requireNonNull(Lists.class.getResourceAsStream("/dev/defacto/data/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\\|", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A name's words in lower case, without accents, full stops or apostrophes. */
    public static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        String plain = Normalizer.normalize(name.replace("&", " and "), Normalizer.Form.NFD) + " ";
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            // Unicode counts the primes and commas that stand for apostrophes among the letters.
            boolean apostrophe = "'’‘`´′".indexOf(c) >= 0 || (c >= 'ʹ' && c <= 'ˊ');
            if (Character.isLetterOrDigit(c) && !apostrophe) {
                word.append(Character.toLowerCase(c));
            } else if (c != '.'
                    && !apostrophe
                    && Character.getType(c) != Character.NON_SPACING_MARK
                    && !word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    /** A name by its letters alone, so that spacing and punctuation do not matter. */
    public static String fold(String name) {
        return String.join("", words(name));
    }
}
