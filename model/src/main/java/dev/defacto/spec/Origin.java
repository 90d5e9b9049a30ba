package dev.defacto.spec;

import java.util.Collection;

/** Where a record of the study was written, and where each of its values was. */
public final class Origin {
    private final Node node;

    Origin(Node node) {
        this.node = node;
    }

    /** The place of the value that keys and list indexes lead to, or of the nearest value around it. */
    public Location at(Object... path) {
        Node current = node;
        Location where = node.where();
        for (Object step : path) {
            if (current instanceof Node.Mapping mapping) {
                Node.Field field = mapping.fields().get(step.toString());
                if (field == null) {
                    break;
                }
                current = field.value();
                where = field.where();
            } else if (current instanceof Node.Sequence list
                    && step instanceof Integer index
                    && index < list.items().size()) {
                current = list.items().get(index);
                where = current.where();
            }
        }
        return where;
    }

    /** Whether the user wrote this key's value as a list, rather than as the single item that may stand for one. */
    public boolean lists(String key) {
        return of(key).node instanceof Node.Sequence && states(key);
    }

    Node node() {
        return node;
    }

    /** The origin of a key's value; this one if the key was not written. */
    public Origin of(String key) {
        return node.field(key).map(field -> new Origin(field.value())).orElse(this);
    }

    /** Reports each of these keys that the user wrote, with the rest of a sentence that starts with it. */
    public void forbid(Collection<String> keys, String reason, Problems problems) {
        keys.stream().filter(this::states).forEach(key -> problems.add(at(key), "'" + key + "' " + reason));
    }

    /** Whether the user wrote this key, as opposed to taking its default. */
    public boolean states(String key) {
        return node.field(key).isPresent();
    }
}
