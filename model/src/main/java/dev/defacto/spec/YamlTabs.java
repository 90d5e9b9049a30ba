package dev.defacto.spec;

/** YAML forbids tabs in indentation, but editors insert them. */
final class YamlTabs {
    private YamlTabs() {}

    /** Replaces tabs by spaces, unless a mix of the two leaves the nesting in doubt. */
    static String untab(String text, Location file) {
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
