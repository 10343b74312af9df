package pl.zdroj.store;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes one type of record. See {@link Records}. */
final class RecordWriter extends ValueSerializer<Object> {
    private final Class<?> type;
    private final Records.Shape shape;
    private Component[] components = {};

    private record Component(SerializableString name, Field field, ValueSerializer<Object> writer) {
        @Nullable
        Object in(Object record) {
            try {
                return field.get(record);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    RecordWriter(Class<?> type, Records.Shape shape) {
        this.type = type;
        this.shape = shape;
    }

    @Override
    public void resolve(SerializationContext context) {
        components = Stream.of(type.getRecordComponents())
                .map(component -> new Component(
                        new SerializedString(component.getName()),
                        FieldUtils.getDeclaredField(type, component.getName(), true),
                        writer(component, context)))
                .toArray(Component[]::new);
    }

    private static ValueSerializer<Object> writer(RecordComponent component, SerializationContext context) {
        JavaType declared = context.constructType(component.getGenericType());
        return declared.isFinal() || declared.isContainerType()
                ? context.findPrimaryPropertySerializer(declared, null)
                : new ValueSerializer<>() {
                    @Override
                    public void serialize(Object value, JsonGenerator json, SerializationContext actual) {
                        actual.writeValue(json, value);
                    }
                };
    }

    @Override
    public void serialize(Object record, JsonGenerator json, SerializationContext context) {
        if (shape == Records.Shape.NAMED) {
            named(record, json, context);
        } else {
            positional(record, json, context);
        }
    }

    private void named(Object record, JsonGenerator json, SerializationContext context) {
        json.writeStartObject();
        for (Component component : components) {
            Object value = component.in(record);
            if (value != null) {
                json.writeName(component.name());
                component.writer().serialize(value, json, context);
            }
        }
        json.writeEndObject();
    }

    private void positional(Object record, JsonGenerator json, SerializationContext context) {
        json.writeStartArray();
        for (Component component : components) {
            Object value = component.in(record);
            if (value == null) {
                json.writeNull();
            } else {
                component.writer().serialize(value, json, context);
            }
        }
        json.writeEndArray();
    }
}
