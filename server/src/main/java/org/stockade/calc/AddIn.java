package org.stockade.calc;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lang.XTypeProvider;
import com.sun.star.uno.Type;
import com.sun.star.uno.XComponentContext;
import java.lang.reflect.Proxy;

/**
 * What LibreOffice loads. The functions' interface is generated with the extension, so a proxy
 * implements it. Nothing else may name this class: it needs LibreOffice's, which the jar lacks.
 */
public final class AddIn implements XSingleComponentFactory {
  private static final Calls CALLS = new Calls();

  private final Class<?> functions;

  private AddIn() throws ClassNotFoundException {
    functions = Class.forName(CalcFunction.INTERFACE);
  }

  /** LibreOffice's Java loader looks for this name. */
  public static XSingleComponentFactory __getComponentFactory(String implementation)
      throws ClassNotFoundException {
    return new AddIn();
  }

  @Override
  public Object createInstanceWithContext(XComponentContext context) {
    XTypeProvider types = new Types(functions);
    return Proxy.newProxyInstance(
        AddIn.class.getClassLoader(),
        new Class<?>[] {functions, XTypeProvider.class},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == functions) {
            return CALLS.answer(method.getName(), arguments);
          }
          return method.getName().equals("equals")
              ? proxy == arguments[0]
              : method.invoke(types, arguments);
        });
  }

  @Override
  public Object createInstanceWithArgumentsAndContext(
      Object[] arguments, XComponentContext context) {
    return createInstanceWithContext(context);
  }

  /** Calc finds the functions by asking an object for its interfaces. */
  private record Types(Class<?> functions) implements XTypeProvider {
    @Override
    public Type[] getTypes() {
      return new Type[] {new Type(functions), new Type(XTypeProvider.class)};
    }

    @Override
    public byte[] getImplementationId() {
      return new byte[0];
    }
  }
}
