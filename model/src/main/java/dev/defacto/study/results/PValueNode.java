package dev.defacto.study.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;

/** A p-value in a tree of results. It is written like any number. */
public final class PValueNode extends DoubleNode {
    private static final long serialVersionUID = 1;

    private PValueNode(double p) {
        super(p);
    }

    /** Writes the components that are marked {@link dev.defacto.stats.PValue}. */
    public static final class Serializer extends JsonSerializer<Double> {
        @Override
        public void serialize(Double p, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (out instanceof TokenBuffer tree) {
                tree.writeEmbeddedObject(new PValueNode(p));
            } else {
                out.writeNumber(p);
            }
        }
    }
}
