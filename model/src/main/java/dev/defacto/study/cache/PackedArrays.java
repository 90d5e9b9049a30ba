package dev.defacto.study.cache;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.Function;

/** Keeps the cache's long series as Base64 of their bits, which reads many times faster than digits do. */
final class PackedArrays {
    private PackedArrays() {}

    static Module module() {
        SimpleModule module = new SimpleModule("packed arrays");
        add(
                module,
                double[].class,
                values -> {
                    byte[] bytes = new byte[Double.BYTES * values.length];
                    ByteBuffer.wrap(bytes).asDoubleBuffer().put(values);
                    return bytes;
                },
                bytes -> {
                    double[] values = new double[bytes.length / Double.BYTES];
                    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
                    return values;
                });
        add(
                module,
                int[].class,
                values -> {
                    byte[] bytes = new byte[Integer.BYTES * values.length];
                    ByteBuffer.wrap(bytes).asIntBuffer().put(values);
                    return bytes;
                },
                bytes -> {
                    int[] values = new int[bytes.length / Integer.BYTES];
                    ByteBuffer.wrap(bytes).asIntBuffer().get(values);
                    return values;
                });
        return module;
    }

    private static <T> void add(
            SimpleModule module, Class<T> type, Function<T, byte[]> pack, Function<byte[], T> unpack) {
        module.addSerializer(type, new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeRawValue('"' + Base64.getEncoder().encodeToString(pack.apply(value)) + '"');
            }
        });
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                return unpack.apply(Base64.getDecoder().decode(parser.getText()));
            }
        });
    }
}
