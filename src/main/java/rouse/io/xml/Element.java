package rouse.io.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Limits;

/** An XML element with the texts of its attributes and children. No tree is kept. */
final class Element {
  private static final int MAX_DEPTH = 100;

  /** No element of a scoring has nearly so many; further ones are passed over. */
  private static final int MOST_FIELDS = 200;

  /** Takes each element as it ends. */
  interface Visitor {
    void visit(Element element) throws BadFileException;
  }

  private final String name;
  private final @Nullable Element parent;
  private final int depth;
  private final int line;
  private final Map<String, String> fields = new HashMap<>();
  private final StringBuilder text = new StringBuilder(0);
  private boolean leaf = true;

  private Element(XMLStreamReader in, @Nullable Element parent) {
    this.parent = parent;
    name = in.getLocalName();
    depth = parent == null ? 1 : parent.depth + 1;
    line = in.getLocation().getLineNumber();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      keep(in.getAttributeLocalName(i), in.getAttributeValue(i).strip());
    }
  }

  /** Goes through a document by local names, whatever its namespace. */
  static void forEach(Path file, String document, Visitor visitor) throws BadFileException {
    // Only a document type can declare entities, and no scoring program writes one.
    if (document.contains("<!DOCTYPE")) {
      throw new BadFileException(file, "has a DOCTYPE, which Rouse does not load; remove it");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      walk(file, factory.createXMLStreamReader(new StringReader(document)), visitor);
    } catch (XMLStreamException broken) {
      // The parser words the cause in the machine's language.
      int line = broken.getLocation() == null ? 1 : broken.getLocation().getLineNumber();
      throw new BadFileException(
          file, "line " + Math.max(1, line) + ": the XML is cut off or not well formed");
    }
  }

  private static void walk(Path file, XMLStreamReader in, Visitor visitor)
      throws XMLStreamException, BadFileException {
    Element open = null;
    while (in.hasNext()) {
      int kind = in.next();
      if (kind == START_ELEMENT) {
        open = new Element(in, open);
        Limits.checkCount(file, open.depth, MAX_DEPTH, "levels of XML elements");
      } else if (open != null && open.leaf && (kind == CHARACTERS || kind == CDATA)) {
        open.text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
      } else if (open != null && kind == END_ELEMENT) {
        visitor.visit(open);
        open = open.close();
      }
    }
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  boolean is(String wanted) {
    return name.equals(wanted);
  }

  /** The name of the element so many levels up; empty above the root. */
  String above(int levels) {
    return levels == 0 ? name : parent == null ? "" : parent.above(levels - 1);
  }

  String root() {
    return above(depth - 1);
  }

  String text() {
    return leaf ? text.toString().strip() : "";
  }

  String textWithSpaces() {
    return text.toString();
  }

  /** An attribute, or the text of the first child of that name; empty if there is neither. */
  String field(String wanted) {
    return fields.getOrDefault(wanted, "");
  }

  /** An attribute of the element so many levels up. */
  String fieldAbove(int levels, String wanted) {
    return levels == 0
        ? field(wanted)
        : parent == null ? "" : parent.fieldAbove(levels - 1, wanted);
  }

  private @Nullable Element close() {
    if (parent != null) {
      parent.leaf = false;
      parent.keep(name, text());
    }
    return parent;
  }

  private void keep(String field, String value) {
    if (fields.size() < MOST_FIELDS) {
      fields.putIfAbsent(field, value);
    }
  }
}
