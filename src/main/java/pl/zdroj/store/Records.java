package pl.zdroj.store;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.Serializers;

/**
 * Has Jackson take a record straight to and from its components. Its own way, which is made for any bean, gives the same
 * JSON more slowly.
 */
final class Records extends SimpleModule {
    private static final long serialVersionUID = 1L;

    /** How records are written. Either is read. */
    enum Shape {
        /** An object of the components that are not null. */
        NAMED,
        /** An array of them all. So they can be added to at the end, but never reordered. */
        POSITIONAL
    }

    private final Shape shape;

    Records(Shape shape) {
        this.shape = shape;
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Serializers.Base() {
            @Override
            public @Nullable ValueSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription.Supplier bean, JsonFormat.Value format) {
                return type.isRecordType() ? new RecordWriter(type.getRawClass(), shape) : null;
            }
        });
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable ValueDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
                return type.isRecordType() ? new RecordReader(type.getRawClass()) : null;
            }

            @Override
            public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
                return type.isRecord();
            }
        });
    }
}
