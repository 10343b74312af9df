@import java.util.Map
@param Map<String, String> values

@for(var pair : values.entrySet())
  <input type="hidden" name="${pair.getKey()}" value="${pair.getValue()}">
@endfor
