package org.orbitherm.exchange.sinda;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.orbitherm.exchange.deck.DeckFiles;
import org.orbitherm.exchange.deck.Expr;
import org.orbitherm.exchange.deck.Line;
import org.orbitherm.exchange.deck.Scope;
import org.orbitherm.exchange.deck.Slot;

/** Thermal Desktop's binary file of radiative conductors, .k_in. */
final class RadiationFile {
  private static final int NAME = 32;
  private static final int RECORD = 20;

  private RadiationFile() {}

  static void insert(String name, Line line, DeckFiles files, SindaData data) {
    files
        .binary(name, line)
        .ifPresent(
            bytes -> {
              try {
                read(bytes, line, data);
              } catch (BufferUnderflowException
                  | IndexOutOfBoundsException
                  | IllegalArgumentException e) {
                throw line.fault(name + " is damaged or cut short at byte " + bytes.position());
              }
            });
  }

  private static void read(ByteBuffer bytes, Line line, SindaData data) {
    require(bytes.getInt() == 1);
    Scope scope = data.submodel(name(bytes));
    int count = bytes.getInt();
    List<String> nodes = new ArrayList<>();
    for (int groups = bytes.getInt(); groups > 0; groups--) {
      String submodel = name(bytes);
      for (int members = bytes.getInt(); members > 0; members--) {
        nodes.add(submodel + "." + bytes.getInt());
      }
    }
    require(nodes.size() == count && bytes.remaining() % RECORD == 0);
    while (bytes.hasRemaining()) {
      int id = bytes.getInt();
      String from = nodes.get(bytes.getInt());
      String to = nodes.get(bytes.getInt());
      double value = bytes.getDouble();
      require(id < 0 && Double.isFinite(value));
      data.conductor(
          id,
          from,
          to,
          new Slot(Slot.Kind.FIELD, line, scope, new Expr.Literal(value, false)),
          line,
          scope);
    }
  }

  private static String name(ByteBuffer bytes) {
    byte[] letters = new byte[NAME];
    bytes.get(letters);
    return new String(letters, StandardCharsets.ISO_8859_1).replace('\0', ' ').strip();
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException();
    }
  }
}
