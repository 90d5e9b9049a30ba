package dev.defacto.internal;

import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.defacto.spec.internal.Warning;
import dev.defacto.spec.internal.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has the cache keep every component named {@code warnings} with its kinds, where results.json has only sentences. */
final class StoredWarnings extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    private static boolean holdsWarnings(Annotated member) {
        return member.getRawType() == List.class
                && "warnings"
                        .equals(
                                member instanceof AnnotatedParameter parameter
                                        ? parameter
                                                .getDeclaringClass()
                                                .getRecordComponents()[parameter.getIndex()]
                                                .getName()
                                        : member.getName());
    }

    @Override
    public @Nullable Object findSerializationConverter(Annotated member) {
        return !holdsWarnings(member)
                ? null
                : new StdConverter<List<String>, Warning[]>() {
                    @Override
                    public Warning[] convert(List<String> sentences) {
                        return Warnings.in(sentences).toArray(Warning[]::new);
                    }
                };
    }

    @Override
    public @Nullable Object findDeserializationConverter(Annotated member) {
        return !holdsWarnings(member)
                ? null
                : new StdConverter<Warning[], List<String>>() {
                    @Override
                    public List<String> convert(Warning[] warnings) {
                        return new Warnings(List.of(warnings));
                    }
                };
    }
}
