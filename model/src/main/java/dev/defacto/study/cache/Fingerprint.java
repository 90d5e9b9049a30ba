package dev.defacto.study.cache;

import dev.defacto.data.Checksums;
import dev.defacto.spec.Incidental;
import dev.defacto.spec.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checksum of the content of records, lists, maps and arrays. Where they were written does not count. */
public final class Fingerprint {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private final MessageDigest digest = Checksums.digest();

    private final Set<Class<?>> ignored;

    private final boolean asWritten;

    private Fingerprint(Set<Class<?>> ignored, boolean asWritten) {
        this.ignored = ignored;
        this.asWritten = asWritten;
    }

    public static String of(Object... values) {
        return new Fingerprint(Set.of(), false).sum(values);
    }

    /**
     * For parts of a study. It also heeds which keys were written, and which as lists, since a default may give way
     * where a stated value does not. It is blind to the records of the ignored types wherever they stand, and to
     * the {@link Incidental} keys if that is among them.
     */
    public static String ofWritten(Set<Class<?>> ignored, Object... values) {
        return new Fingerprint(ignored, true).sum(values);
    }

    private String sum(Object... values) {
        add(Arrays.asList(values));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Identifies the code itself, so that a rebuilt plugin of the same version does not reuse old results. */
    public static String ofCode(Class<?> member) {
        try {
            Path location = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            return of(ofFiles(location), Runtime.version().feature());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot locate the code of " + member, e);
        }
    }

    /** Identifies the estimators, and the numerical libraries that they run on. */
    public static String ofEstimators() {
        return of(Stream.of(
                        Fingerprint.class,
                        org.apache.commons.math3.linear.RealMatrix.class,
                        org.apache.commons.numbers.gamma.Erfc.class,
                        org.apache.commons.rng.simple.RandomSource.class,
                        org.apache.commons.rng.core.BaseProvider.class,
                        org.apache.commons.rng.sampling.distribution.ZigguratSampler.class)
                .map(Fingerprint::ofCode)
                .toList());
    }

    /** The content of a file, or the names and content of the files in a folder. */
    public static String ofFiles(Path root) {
        try (Stream<Path> paths = Files.walk(root, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            Map<String, String> sums = new TreeMap<>();
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                sums.put(root.relativize(file).toString(), Checksums.sha256(file));
            }
            return of(sums);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(@Nullable Object value) {
        if (value instanceof double[] numbers) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
            bytes.asDoubleBuffer().put(numbers);
            add('d', bytes.array());
        } else if (value instanceof int[] numbers) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
            bytes.asIntBuffer().put(numbers);
            add('i', bytes.array());
        } else if (value instanceof boolean[] flags) {
            add(Arrays.toString(flags));
        } else if (value instanceof Collection<?> items) {
            add('l', String.valueOf(items.size()).getBytes(StandardCharsets.UTF_8));
            items.forEach(this::add);
        } else if (value instanceof Map<?, ?> map) {
            add(map.keySet());
            add(map.values());
        } else if (value instanceof Record record) {
            add(ignored.contains(record.getClass()) ? null : parts(record));
        } else if (value == null || value instanceof Origin) {
            add('0', new byte[0]);
        } else if (value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum
                || value instanceof LocalDate
                || value instanceof YearMonth) {
            add('s', value.toString().getBytes(StandardCharsets.UTF_8));
        } else {
            throw new IllegalArgumentException("cannot fingerprint a " + value.getClass());
        }
    }

    private List<@Nullable Object> parts(Record record) {
        List<@Nullable Object> parts = new ArrayList<>();
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                var accessor = component.getAccessor();
                accessor.setAccessible(true);
                parts.add(isIgnored(component) ? null : accessor.invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + component, e);
            }
        }
        if (asWritten) {
            parts.add(spelling(COMPONENTS.get(record.getClass()), parts));
        }
        return parts;
    }

    private boolean isIgnored(RecordComponent component) {
        return ignored.contains(component.getType())
                || (ignored.contains(Incidental.class) && component.isAnnotationPresent(Incidental.class));
    }

    private String spelling(RecordComponent[] components, List<@Nullable Object> parts) {
        StringBuilder marks = new StringBuilder();
        for (Object part : parts) {
            if (part instanceof Origin origin) {
                for (RecordComponent component : components) {
                    String key = component.getName();
                    marks.append(isIgnored(component) || !origin.states(key) ? '-' : origin.lists(key) ? 'l' : 's');
                }
            }
        }
        return marks.toString();
    }

    private void add(char kind, byte[] bytes) {
        digest.update(ByteBuffer.allocate(6).putChar(kind).putInt(bytes.length).array());
        digest.update(bytes);
    }
}
