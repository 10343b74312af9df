package pl.zdroj.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads one type of record. A component that the JSON lacks is null, and one that the record lacks is an error. */
final class RecordReader extends ValueDeserializer<Object> {
    private final Class<?> type;
    private final Constructor<?> constructor;
    private Component[] components = {};

    private record Component(String name, ValueDeserializer<Object> reader) {
        @Nullable
        Object read(JsonParser json, DeserializationContext context) {
            return json.hasToken(JsonToken.VALUE_NULL) ? null : reader.deserialize(json, context);
        }
    }

    RecordReader(Class<?> type) {
        this.type = type;
        try {
            constructor = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is no record", e);
        }
        constructor.setAccessible(true);
    }

    @Override
    public boolean isCachable() {
        return true;
    }

    @Override
    public void resolve(DeserializationContext context) {
        components = Stream.of(type.getRecordComponents())
                .map(component -> new Component(
                        component.getName(),
                        context.findContextualValueDeserializer(
                                context.constructType(component.getGenericType()), null)))
                .toArray(Component[]::new);
    }

    @Override
    public Object deserialize(JsonParser json, DeserializationContext context) {
        @Nullable Object[] values = new Object[components.length];
        if (json.isExpectedStartArrayToken()) {
            positional(json, context, values);
        } else if (json.isExpectedStartObjectToken()) {
            named(json, context, values);
        } else {
            return context.handleUnexpectedToken(type, json);
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw context.instantiationException(type, e.getCause() == null ? e : e.getCause());
        }
    }

    private void positional(JsonParser json, DeserializationContext context, @Nullable Object[] values) {
        for (int place = 0; json.nextToken() != JsonToken.END_ARRAY; place++) {
            if (place == values.length) {
                context.reportInputMismatch(type, "%s has only %d components", type.getSimpleName(), place);
            }
            values[place] = components[place].read(json, context);
        }
    }

    private void named(JsonParser json, DeserializationContext context, @Nullable Object[] values) {
        int place = -1;
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            place = placeOf(name, place + 1, context);
            json.nextToken();
            values[place] = components[place].read(json, context);
        }
    }

    /** Names mostly come in the order of the components, so the search begins where the last one ended. */
    private int placeOf(String name, int likeliest, DeserializationContext context) {
        for (int tried = 0; tried < components.length; tried++) {
            int place = (likeliest + tried) % components.length;
            if (components[place].name().equals(name)) {
                return place;
            }
        }
        return context.reportInputMismatch(type, "%s has no component %s", type.getSimpleName(), name);
    }
}
