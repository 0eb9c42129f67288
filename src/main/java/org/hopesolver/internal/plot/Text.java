package org.hopesolver.internal.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** The sizes of lettering, and the room that it takes. */
final class Text {
  static final int TITLE = 21;
  static final int LABEL = 18;
  static final int SMALL = 16;

  private static final String ELLIPSIS = "…";

  /** More characters than fit on any line. */
  private static final int LONGEST = 400;

  /** The width of an average character over its size, for a machine with no font to measure. */
  private static final double AVERAGE_WIDTH = 0.6;

  /** Whether Java 2D can draw letters here. A bare container or compute node may have no font. */
  static final boolean HAS_FONT = findFont();

  private Text() {}

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** Returns the baseline of a text whose middle is at the height y. */
  static double baseline(double y, int size) {
    return y + 0.36 * size;
  }

  static double width(String text, int size) {
    return HAS_FONT ? measure(printable(text), size) : AVERAGE_WIDTH * size * text.length();
  }

  /** Returns a text with a space for each character that XML forbids or that has no shape. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  /** Returns a text, with an ellipsis for its middle where it is wider than the room. */
  static String shortened(String text, int size, double room) {
    String shown = text;
    int kept = Math.min(text.length(), LONGEST) / 2;
    for (; kept > 0 && width(shown, size) > room; kept--) {
      shown = text.substring(0, kept) + ELLIPSIS + text.substring(text.length() - kept);
    }
    return shown;
  }

  /** Breaks a text between words into three lines at most; a blank text has none. */
  static List<String> lines(String text, int size, double room) {
    List<String> lines = new ArrayList<>();
    String rest = printable(text).strip();
    while (!rest.isEmpty()) {
      int end = lines.size() == 2 ? rest.length() : endOfLine(rest, size, room);
      lines.add(shortened(rest.substring(0, end), size, room));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  private static double measure(String text, int size) {
    return font(size).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  private static boolean findFont() {
    // Every picture starts here. Without this, a stale DISPLAY would stop Java 2D.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return measure("A", SMALL) > 0;
    } catch (RuntimeException | InternalError | LinkageError noFontOrNoFreeType) {
      return false;
    }
  }

  private static int endOfLine(String text, int size, double room) {
    int end = text.length();
    int space = text.lastIndexOf(' ', LONGEST);
    while (space > 0 && width(text.substring(0, end), size) > room) {
      end = space;
      space = text.lastIndexOf(' ', end - 1);
    }
    return end;
  }
}
