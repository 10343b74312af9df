package pl.zdroj.platform.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CaseFormat;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.Nullness;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.validation.DataBinder;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.table.TypedValues;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Keyword;

/**
 * Binds a page's parameter that is a record to the request's fields: {@code bankAddress} to {@code bank_address}. A field left empty is
 * null if its component is nullable, and otherwise empty text, false, or a mistake.
 */
public final class Forms implements HandlerMethodArgumentResolver {
    private final GenericConversionService conversions = new GenericConversionService();

    public Forms() {
        conversions.addConverter(new GenericConverter() {
            @Override
            public Set<ConvertiblePair> getConvertibleTypes() {
                return Set.of(new ConvertiblePair(String.class, Object.class));
            }

            @Override
            public @Nullable Object convert(@Nullable Object typed, TypeDescriptor from, TypeDescriptor to) {
                String text = Cell.clean(String.valueOf(typed));
                if (text.isEmpty()
                        && to.getSource() instanceof MethodParameter component
                        && Nullness.forMethodParameter(component) == Nullness.NULLABLE) {
                    return null;
                }
                return to.getType() == Pasted.class
                        ? new Pasted(String.valueOf(typed))
                        : read(to.getObjectType(), text);
            }
        });
    }

    private static Object read(Class<?> type, String text) {
        if (type == String.class || type == Boolean.class) {
            return type == String.class ? text : !text.isEmpty();
        } else if (text.isEmpty()) {
            throw Refusal.of("console.fill_in");
        } else if (Keyword.class.isAssignableFrom(type)) {
            Class<? extends Keyword> words = type.asSubclass(Keyword.class);
            return Stream.of(words.getEnumConstants())
                    .filter(word -> word.code().equals(text))
                    .findFirst()
                    .orElseThrow(() -> Refusal.of("cell.not_one_of", text, Keyword.codes(words)));
        } else if (type == Long.class) {
            return Optional.ofNullable(Longs.tryParse(text)).orElseThrow(() -> Refusal.of("cell.not_a_number", text));
        } else if (type == Integer.class) {
            return Optional.ofNullable(Ints.tryParse(text)).orElseThrow(() -> Refusal.of("cell.not_a_number", text));
        }
        return TypedValues.read(type, text);
    }

    /** One field, for a form whose fields are not known to the compiler. */
    static <T> T field(String name, String text, Class<T> type) {
        try {
            return type.cast(read(type, text));
        } catch (Refusal mistake) {
            throw about(name, mistake);
        }
    }

    static Refusal about(String field, Refusal mistake) {
        return Refusal.of(
                "place.file",
                Words.heading(field.substring(field.indexOf('.') + 1)),
                mistake.reasons().get(0));
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType().isRecord();
    }

    /** @throws Refusal with the first mistake, under its field's label */
    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        DataBinder binder = new DataBinder(null);
        binder.setTargetType(ResolvableType.forMethodParameter(parameter));
        binder.setConversionService(conversions);
        binder.setNameResolver(Forms::fieldOf);
        binder.construct(new DataBinder.ValueResolver() {
            @Override
            public Object resolveValue(String name, Class<?> type) {
                return requireNonNullElse(request.getParameter(name), "");
            }

            @Override
            public Set<String> getNames() {
                return request.getParameterMap().keySet();
            }
        });
        FieldError mistake = binder.getBindingResult().getFieldError();
        if (mistake == null) {
            return requireNonNull(binder.getTarget());
        }
        TypeMismatchException failure = mistake.unwrap(TypeMismatchException.class);
        throw failure.getRootCause() instanceof Refusal refusal ? about(mistake.getField(), refusal) : failure;
    }

    private static String fieldOf(MethodParameter component) {
        BindParam named = component.getParameterAnnotation(BindParam.class);
        return named != null
                ? named.value()
                : CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, requireNonNull(component.getParameterName()));
    }
}
