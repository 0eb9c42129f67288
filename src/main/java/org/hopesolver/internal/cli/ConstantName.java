package org.hopesolver.internal.cli;

import org.hopesolver.internal.output.Names;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as a constant's name, and lists them as they are typed if it is none. */
abstract class ConstantName<T extends Enum<T>> implements ITypeConverter<T> {
  private final T[] constants;

  ConstantName(Class<T> type) {
    constants = type.getEnumConstants();
  }

  @Override
  public T convert(String name) {
    for (T constant : constants) {
      if (constant.name().equalsIgnoreCase(name.strip())) {
        return constant;
      }
    }
    throw new TypeConversionException(
        "'" + name + "' is none of " + String.join(", ", Names.ofAll(constants)));
  }
}
