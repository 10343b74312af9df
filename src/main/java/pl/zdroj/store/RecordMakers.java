package pl.zdroj.store;

import java.lang.reflect.Constructor;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.ValueInstantiators;
import tools.jackson.databind.deser.std.StdValueInstantiator;
import tools.jackson.databind.introspect.AnnotatedConstructor;
import tools.jackson.databind.module.SimpleModule;

/** Has Jackson call records' constructors directly. Its own way adapts a method handle anew for every object. */
final class RecordMakers extends SimpleModule {
    private static final long serialVersionUID = 1L;

    @Override
    public void setupModule(SetupContext context) {
        context.addValueInstantiators(new ValueInstantiators.Base() {
            @Override
            public ValueInstantiator modifyValueInstantiator(
                    DeserializationConfig config, BeanDescription.Supplier type, ValueInstantiator usual) {
                return usual instanceof StdValueInstantiator standard
                                && standard.getWithArgsCreator() instanceof AnnotatedConstructor creator
                        ? new Maker(standard, creator.getAnnotated())
                        : usual;
            }
        });
    }

    private static final class Maker extends StdValueInstantiator {
        private final Constructor<?> constructor;

        Maker(StdValueInstantiator usual, Constructor<?> constructor) {
            super(usual);
            this.constructor = constructor;
            constructor.setAccessible(true);
        }

        @Override
        public Object createFromObjectWith(DeserializationContext context, Object[] components) {
            try {
                return constructor.newInstance(components);
            } catch (ReflectiveOperationException e) {
                throw rewrapCtorProblem(context, e);
            }
        }
    }
}
