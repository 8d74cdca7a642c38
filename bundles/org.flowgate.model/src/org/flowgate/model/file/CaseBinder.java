package org.flowgate.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.internal.ModelWords;
import org.xml.sax.SAXException;

/**
 * Builds a case from tags. Whatever the model has no place for is refused, since the next save
 * would lose it. That also bounds nesting, because no class of the model contains itself.
 */
final class CaseBinder {
  /** The key under which an element's {@code xsi:type} arrives. */
  static final String TYPE = "xsi:type";

  /** What is wrong with the content of a well-formed file. */
  static final class Fault extends SAXException {
    private static final long serialVersionUID = 1L;
    private final int line;

    Fault(int line, String cause) {
      super(cause);
      this.line = line;
    }

    int line() {
      return line;
    }
  }

  private record Link(EObject owner, EReference reference, String names, int line) {}

  private final Case model = FlowgateFactory.eINSTANCE.createCase();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final List<Link> links = new ArrayList<>();
  private final StringBuilder value = new StringBuilder();

  /** The attribute whose value the open tag encloses, if that is what it does. */
  private @Nullable EAttribute enclosed;

  void start(String tag, Map<String, String> attributes, int line) throws Fault {
    if (attributes.containsKey("href")) {
      throw new Fault(line, "a reference to another file or address is not followed");
    }
    String type = attributes.remove(TYPE);
    EObject object = model;
    if (!open.isEmpty()) {
      EObject parent = open.getFirst();
      EStructuralFeature feature = parent.eClass().getEStructuralFeature(tag);
      boolean insideValue = enclosed != null;
      if (!insideValue && feature instanceof EAttribute attribute && attributes.isEmpty()) {
        enclosed = attribute;
        return;
      }
      if (insideValue || !(feature instanceof EReference reference) || !reference.isContainment()) {
        throw new Fault(line, "<" + tag + "> is not expected in " + ModelWords.describe(parent));
      }
      object = create(reference, type, line);
      store(parent, reference, object, line);
    }
    open.push(object);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      bind(object, attribute.getKey(), attribute.getValue(), line);
    }
  }

  private static EObject create(EReference reference, @Nullable String typeName, int line)
      throws Fault {
    EClass declared = reference.getEReferenceType();
    Object named = typeName == null ? declared : FlowgatePackage.eINSTANCE.getEClassifier(typeName);
    if (named instanceof EClass type && !type.isAbstract() && declared.isSuperTypeOf(type)) {
      return EcoreUtil.create(type);
    }
    throw new Fault(
        line,
        "<"
            + reference.getName()
            + "> "
            + (typeName == null ? "needs an xsi:type" : "cannot have the type " + typeName));
  }

  private void bind(EObject object, String name, String text, int line) throws Fault {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    if (feature instanceof EAttribute attribute) {
      for (String part : attribute.isMany() ? text.strip().split("\\s+") : new String[] {text}) {
        store(object, attribute, parse(object, attribute, part, line), line);
      }
    } else if (feature instanceof EReference reference && !reference.isContainment()) {
      links.add(new Link(object, reference, text.strip(), line));
    } else {
      throw new Fault(
          line, ModelWords.describe(object) + " has an unknown attribute '" + name + "'");
    }
  }

  private static Object parse(EObject owner, EAttribute attribute, String text, int line)
      throws Fault {
    try {
      return Literals.parse(attribute, text);
    } catch (IllegalArgumentException e) {
      throw new Fault(
          line,
          ModelWords.describe(owner)
              + ": "
              + attribute.getName()
              + " is "
              + quoted(text)
              + " but must be "
              + Literals.expectation(attribute));
    }
  }

  private static void store(EObject owner, EStructuralFeature feature, Object value, int line)
      throws Fault {
    if (feature.isMany()) {
      @SuppressWarnings("unchecked")
      InternalEList<Object> list = (InternalEList<Object>) owner.eGet(feature);
      list.addUnique(value);
    } else if (feature instanceof EReference && owner.eIsSet(feature)) {
      throw new Fault(
          line, ModelWords.describe(owner) + " has more than one '" + feature.getName() + "'");
    } else {
      owner.eSet(feature, value);
    }
  }

  void text(char[] text, int start, int length, int line) throws Fault {
    if (enclosed != null) {
      value.append(text, start, length);
      return;
    }
    for (int i = start; i < start + length; i++) {
      if (text[i] > ' ') {
        throw new Fault(line, "stray text " + quoted(new String(text, start, length).strip()));
      }
    }
  }

  void end(int line) throws Fault {
    EAttribute attribute = enclosed;
    if (attribute == null) {
      open.pop();
      return;
    }
    EObject owner = open.getFirst();
    store(owner, attribute, parse(owner, attribute, value.toString(), line), line);
    enclosed = null;
    value.setLength(0);
  }

  /** Resolves the references, now that every element is known. */
  Case finish() throws Fault {
    References references = new References(model);
    for (Link link : links) {
      Set<EObject> targets = new LinkedHashSet<>();
      for (String name : link.names().split(" ")) {
        if (!name.isEmpty()) {
          targets.add(resolve(references, link, name));
        }
      }
      for (EObject target : targets) {
        store(link.owner(), link.reference(), target, link.line());
      }
    }
    return model;
  }

  private static EObject resolve(References references, Link link, String name) throws Fault {
    EObject target = references.find(name.startsWith("#") ? name.substring(1) : name);
    EClass type = link.reference().getEReferenceType();
    if (target != null && type.isInstance(target)) {
      return target;
    }
    String why = "which is not in the case";
    if (target != null) {
      why = "which is not of the kind " + ModelWords.kind(type);
    } else if (references.isRepeated(name)) {
      why = "an id that several elements have";
    } else if (name.indexOf('#') > 0) {
      why = "but references to other files or addresses are not followed";
    }
    throw new Fault(
        link.line(),
        ModelWords.describe(link.owner())
            + ": '"
            + link.reference().getName()
            + "' refers to "
            + quoted(name)
            + ", "
            + why);
  }

  private static String quoted(String text) {
    return "'" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "'";
  }
}
