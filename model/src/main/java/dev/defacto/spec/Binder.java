package dev.defacto.spec;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Builds records from YAML nodes. A bad value is reported and replaced by its default, so that one pass finds every
 * fault; a record that lacks a required value is left out.
 */
final class Binder {
    static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,59}");

    private final Map<String, Class<? extends Record>> methods;
    private final Problems problems;
    private final @Nullable LocalDate last;
    private int undated;

    /** The entries with an ID that were too faulty to keep. */
    private int lost;

    /** For a study whose data have not been read. A date that is stated from their last gets a stand-in. */
    Binder(Map<String, Class<? extends Record>> methods, Problems problems) {
        this(methods, problems, null);
    }

    Binder(Map<String, Class<? extends Record>> methods, Problems problems, @Nullable LocalDate last) {
        this.last = last;
        this.methods = methods;
        this.problems = problems;
    }

    /** A record as it is when none of its keys is written. */
    static <T> T defaults(Class<T> type, Origin origin) {
        return new Binder(Map.of(), new Problems())
                .record(new Node.Mapping(Map.of(), origin.at()), type, "")
                .orElseThrow();
    }

    <T> Optional<T> record(Node node, Class<T> type, String name) {
        List<Slot> slots = new ArrayList<>(Slot.of(type));
        Optional<Node.Mapping> mapping = problems.attempt(() -> asMapping(node, slots, name));
        if (mapping.isEmpty()) {
            return Optional.empty();
        }
        Class<? extends Record> options = null;
        if (type == Analysis.class) {
            options = optionsOf(mapping.get(), name);
            if (options == null) {
                // The keys that every method shares can still be checked.
                Node.Mapping written = mapping.get();
                slots.stream()
                        .filter(slot -> !slot.name().equals(VariantKeys.KEY))
                        .forEach(slot -> slotValue(written, slot, name, Set.of("method")));
                return Optional.empty();
            }
            slots.addAll(Slot.of(options));
            mapping = Optional.of(VariantKeys.expand(mapping.get(), problems));
        }
        Set<String> misspelt = unknownKeys(mapping.get(), slots, name);
        return Optional.ofNullable(build(mapping.get(), type, options, name, misspelt))
                .map(type::cast);
    }

    private static Node.Mapping asMapping(Node node, List<Slot> slots, String name) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        for (Slot slot : slots) {
            if (slot.key().shorthand() && node instanceof Node.Scalar) {
                return new Node.Mapping(Map.of(slot.name(), new Node.Field(node, node.where())), node.where());
            }
        }
        throw new Refusal(
                node.where(),
                name + " must hold keys and values, written 'key: value'. Its keys are "
                        + Words.list(slots.stream().map(Slot::name).toList()) + ".");
    }

    private @Nullable Class<? extends Record> optionsOf(Node.Mapping analysis, String name) {
        Node.Field field = analysis.fields().get("method");
        if (field == null || !(field.value() instanceof Node.Scalar method)) {
            problems.add(
                    analysis.where(),
                    name + " needs a 'method'. The choices are " + Words.list(methods.keySet()) + ".");
            return null;
        }
        Class<? extends Record> options = methods.get(method.text().strip().toLowerCase(Locale.ROOT));
        if (options == null) {
            problems.add(field.where(), "unknown method " + Words.unknown(method.text(), methods.keySet()));
        }
        return options;
    }

    /** Reports the keys that no slot takes, and returns the ones they were probably meant to be. */
    private Set<String> unknownKeys(Node.Mapping mapping, List<Slot> slots, String name) {
        List<String> known = slots.stream().map(Slot::name).toList();
        Set<String> meant = new HashSet<>();
        mapping.fields().forEach((key, field) -> {
            if (!known.contains(key)) {
                String advice = key.contains(":") ? "Put a space after the colon." : Words.suggest(key, known);
                problems.add(field.where(), "unknown key " + Words.quote(key) + " in " + name + ". " + advice);
                Words.near(key, known).ifPresent(meant::add);
            }
        });
        return meant;
    }

    private @Nullable Object build(
            Node.Mapping mapping, Class<?> type, @Nullable Class<?> options, String name, Set<String> misspelt) {
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        boolean complete = true;
        int undatedBefore = undated;
        int lostBefore = lost;
        for (int i = 0; i < components.length; i++) {
            Optional<Slot> slot = Slot.of(components[i]);
            if (slot.isPresent()) {
                values[i] = slotValue(mapping, slot.get(), name, misspelt);
            } else if (components[i].getType() == Origin.class) {
                values[i] = new Origin(mapping);
            } else {
                values[i] = build(
                        mapping,
                        Slot.isInlined(components[i]) ? components[i].getType() : requireNonNull(options),
                        null,
                        name,
                        misspelt);
            }
            complete &= values[i] != null || slot.map(Slot::nullable).orElse(false);
        }
        if (!complete) {
            return null;
        }
        Object built = construct(type, components, values);
        if (undated > undatedBefore && type == FigureOptions.class) {
            problems.add(
                    mapping.where(),
                    "a figure's dates cannot be stated from the data's last. Give its analysis such a 'sample' instead.");
        }
        // A record with a stand-in for a date is checked once that date is known. One that has lost an entry would miss
        // it wherever it is named.
        if (built instanceof Checked checked
                && misspelt.isEmpty()
                && lost == lostBefore
                && (undated == undatedBefore || type == Study.class)) {
            checked.check(problems);
        }
        return built;
    }

    private static Object construct(Class<?> type, RecordComponent[] components, @Nullable Object[] values) {
        try {
            return type.getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot build " + type, e);
        }
    }

    private @Nullable Object slotValue(Node.Mapping mapping, Slot slot, String owner, Set<String> misspelt) {
        Node.Field field = mapping.fields().get(slot.name());
        Object value = null;
        if (field != null
                && slot.key().auto()
                && field.value() instanceof Node.Scalar word
                && word.text().strip().equalsIgnoreCase("auto")) {
            return null;
        }
        if (field != null) {
            value = value(field.value(), slot.type(), slot.name(), slot.key()).orElse(null);
        } else if (slot.required() && !misspelt.contains(slot.name())) {
            problems.add(
                    mapping.where(),
                    owner + " needs the key '" + slot.name() + "'. "
                            + slot.key().value());
        }
        if (value == null && !slot.key().orElse().isEmpty()) {
            return value(slot.fallback(mapping.where()), slot.type(), slot.name(), slot.key())
                    .orElseThrow();
        }
        return value;
    }

    private Optional<?> value(Node node, Type type, String name, Key key) {
        if (node instanceof Node.Blank) {
            problems.add(node.where(), "'" + name + "' has no value. Give one, or remove the line.");
            return Optional.empty();
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? Optional.of(list(node, arguments[0], name, key))
                    : map(node, arguments[1], name, key);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return record(node, plain, "'" + name + "'");
        }
        if (plain == LocalDate.class
                && node instanceof Node.Scalar scalar
                && Scalars.beforeLast(scalar).isPresent()) {
            return Scalars.beforeLast(scalar).map(this::beforeLast);
        }
        if (node instanceof Node.Scalar scalar) {
            return problems.attempt(() -> Scalars.read(scalar, plain, name, key));
        }
        if (key.rich() && node instanceof Node.Mapping mapping) {
            return problems.attempt(() -> markdown(mapping, name));
        }
        problems.add(
                node.where(),
                "'" + name
                        + "' must be a single value here. If it is text with brackets or a colon, put it in quotes.");
        return Optional.empty();
    }

    /** Stand-ins lie beyond any real date, and differ as the periods do, since they key the cache. */
    private LocalDate beforeLast(Period period) {
        if (last != null) {
            return last.minus(period);
        }
        undated++;
        return LocalDate.MAX.minusDays(100_000L * period.getMonths() + period.getDays());
    }

    private static String markdown(Node.Mapping mapping, String name) {
        Node.Field field = mapping.fields().get("markdown");
        if (mapping.fields().size() > 1 || field == null || !(field.value() instanceof Node.Scalar text)) {
            throw new Refusal(
                    mapping.where(),
                    "'" + name
                            + "' must be text, or {markdown: \"text\"} for emphasis and mathematics. Put text that holds ': ' in quotes.");
        }
        return InlineMarkdown.read(text.text().strip(), text.where());
    }

    private List<Object> list(Node node, Type itemType, String name, Key key) {
        List<Object> items = new ArrayList<>();
        for (Node item : node instanceof Node.Sequence sequence ? sequence.items() : List.of(node)) {
            value(item, itemType, name, key).ifPresent(items::add);
        }
        return List.copyOf(items);
    }

    private Optional<Map<String, Object>> map(Node node, Type valueType, String name, Key key) {
        if (key.unnamed() && !(node instanceof Node.Mapping)) {
            return value(node, valueType, name, key).map(list -> Map.of("", list));
        }
        if (!(node instanceof Node.Mapping mapping)) {
            problems.add(node.where(), "'" + name + "' must hold names and values, written 'name: value'.");
            return Optional.empty();
        }
        Map<String, Object> entries = new LinkedHashMap<>();
        Set<String> folded = new HashSet<>();
        mapping.fields().forEach((id, field) -> {
            if (key.ids() && !ID.matcher(id).matches()) {
                problems.add(
                        field.where(),
                        Words.quote(id)
                                + " cannot be an ID, since IDs name files. Use up to 60 letters, digits, '-' and '_', starting with a letter or digit.");
            } else if (key.ids() && !folded.add(id.toLowerCase(Locale.ROOT))) {
                problems.add(field.where(), Words.quote(id) + " differs from another ID only in case. Rename one.");
            }
            value(field.value(), valueType, id, key)
                    .ifPresentOrElse(value -> entries.put(id, value), () -> lost += key.ids() ? 1 : 0);
        });
        return Optional.of(Collections.unmodifiableMap(entries));
    }
}
