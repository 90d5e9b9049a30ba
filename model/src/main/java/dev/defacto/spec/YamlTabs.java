package dev.defacto.spec;

import java.util.regex.Pattern;

/** YAML takes only plain spaces, but editors insert tabs, and text copied from a web page has no-break spaces. */
final class YamlTabs {
    private static final Pattern STRUCTURAL_NO_BREAK_SPACE = Pattern.compile("(?m)(?:^|(?<=[:,-]))[ \\x{A0}]+");

    private YamlTabs() {}

    /** Replaces both by spaces, unless a mix of tabs and spaces leaves the nesting in doubt. */
    static String untab(String pasted, Location file) {
        String text = STRUCTURAL_NO_BREAK_SPACE
                .matcher(pasted)
                .replaceAll(spaces -> spaces.group().replace('\u00a0', ' '));
        if (text.indexOf('\t') < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int firstTabbed = 0;
        boolean spaced = false;
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String content = line.stripLeading();
            String indent = line.substring(0, line.length() - content.length());
            if (!content.isEmpty() && !content.startsWith("#")) {
                spaced |= indent.startsWith(" ") || indent.contains(" \t");
                firstTabbed = firstTabbed == 0 && indent.contains("\t") ? number : firstTabbed;
            }
            result.append(indent.replace("\t", "  "))
                    .append(content.replace('\t', ' '))
                    .append('\n');
        }
        if (spaced && firstTabbed > 0) {
            throw new Refusal(
                    file.atLine(firstTabbed),
                    "this line is indented with a tab and others with spaces, so its level is unclear. Indent with spaces.");
        }
        return result.toString();
    }
}
