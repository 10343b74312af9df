package pl.zdroj.platform.db;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.platform.values.StoredAs;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;

/** Has Jackson call a record's components what {@link StoredAs} does. */
final class StoredNames extends PropertyNamingStrategy {
    private static final long serialVersionUID = 1L;

    @Override
    public String nameForField(MapperConfig<?> config, AnnotatedField field, String component) {
        return storedName(field, component);
    }

    @Override
    public String nameForGetterMethod(MapperConfig<?> config, AnnotatedMethod getter, String component) {
        return storedName(getter, component);
    }

    @Override
    public String nameForConstructorParameter(MapperConfig<?> config, AnnotatedParameter parameter, String component) {
        return storedName(parameter, component);
    }

    private static String storedName(AnnotatedMember member, String component) {
        Class<?> type = member.getDeclaringClass();
        StoredAs shape = type.getAnnotation(StoredAs.class);
        if (shape == null) {
            return component;
        }
        List<String> stored = List.of(shape.value().split(" "));
        List<String> components = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        int position = components.indexOf(component);
        // A name that stands at another component's place means that only one of the two lists was reordered.
        if (stored.size() != components.size()
                || (stored.contains(component) && stored.indexOf(component) != position)) {
            throw new IllegalStateException("The stored names " + stored + " do not fit " + components + " of " + type);
        }
        return position < 0 ? component : stored.get(position);
    }
}
