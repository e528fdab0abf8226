package org.orbitherm.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** The open documents, and the one that the views show. */
public final class Documents {
  private static final List<Document> OPEN = new ArrayList<>();
  private static final List<Consumer<Change>> FOLLOWERS = new CopyOnWriteArrayList<>();
  private static @Nullable Document active;

  private Documents() {}

  public static List<Document> all() {
    return List.copyOf(OPEN);
  }

  public static Optional<Document> active() {
    return Optional.ofNullable(active);
  }

  public static void activate(Document document) {
    if (!OPEN.contains(document)) {
      OPEN.add(document);
      document.listen(
          change -> {
            if (document == active) {
              tell(change);
            }
          });
    }
    if (document != active) {
      active = document;
      tell(Change.ALL);
    }
  }

  public static void close(Document document) {
    document.solving().cancel();
    document.studying().cancel();
    OPEN.remove(document);
    if (document == active) {
      active = null;
      tell(Change.ALL);
    }
  }

  /** Tells a follower of every change of the active document, for as long as a widget lives. */
  public static void follow(Widget owner, Consumer<Change> follower) {
    FOLLOWERS.add(follower);
    owner.addDisposeListener(event -> FOLLOWERS.remove(follower));
  }

  private static void tell(Change change) {
    // A fault in one view is logged, and must not leave the others showing an old state.
    FOLLOWERS.forEach(follower -> SafeRunner.run(() -> follower.accept(change)));
  }
}
