package dev.defacto.spec;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts the parts of a study that build on each other in order. */
public final class Dependencies {
    private final Map<String, List<Reference>> references;
    private final String noun;
    private final Problems problems;
    private final Map<String, Integer> stages = new HashMap<>();
    private final Set<String> faulty = new HashSet<>();

    private Dependencies(Map<String, List<Reference>> references, String noun, Problems problems) {
        this.references = references;
        this.noun = noun;
        this.problems = problems;
    }

    /**
     * The names by stage: those that build on nothing, those that build only on these, and so on. An unknown name or a
     * circle is added to the problems, and what builds on it is left out.
     *
     * @param references what each part builds on, by its name
     * @param noun what the parts are, such as "analysis"
     */
    public static List<List<String>> stages(Map<String, List<Reference>> references, String noun, Problems problems) {
        Dependencies order = new Dependencies(references, noun, problems);
        references.keySet().forEach(name -> order.visit(name, new ArrayList<>()));
        return List.copyOf(references.keySet().stream()
                .filter(name -> !order.faulty.contains(name))
                .collect(Collectors.groupingBy(
                        name -> requireNonNull(order.stages.get(name)), TreeMap::new, Collectors.toList()))
                .values());
    }

    private void visit(String name, List<String> path) {
        if (stages.containsKey(name)) {
            return;
        }
        path.add(name);
        int stage = 0;
        for (Reference reference : requireNonNull(references.get(name))) {
            String other = reference.name();
            problems.addIfUnknown(reference.where(), noun, other, references.keySet());
            if (path.contains(other)) {
                problems.add(reference.where(), circle(path.subList(path.indexOf(other), path.size())));
            } else if (references.containsKey(other)) {
                visit(other, path);
            }
            if (!stages.containsKey(other) || faulty.contains(other)) {
                faulty.add(name);
            }
            stage = Math.max(stage, stages.getOrDefault(other, 0) + 1);
        }
        path.remove(name);
        stages.put(name, stage);
    }

    private String circle(List<String> names) {
        return "the " + noun + " " + Words.quote(names.get(0)) + " builds on "
                + names.stream()
                        .skip(1)
                        .map(name -> Words.quote(name) + ", which builds on ")
                        .collect(Collectors.joining())
                + (names.size() == 1 ? "itself" : Words.quote(names.get(0)))
                + ". Name another here, so that the circle is broken.";
    }
}
