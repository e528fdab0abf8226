package org.orbitherm.ui.widgets;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IActionBars;
import org.orbitherm.diagram.graphics.Colours;

/** Short forms of common SWT set-up. */
public final class Widgets {
  private Widgets() {}

  /** A composite with a grid layout that fills the width of its parent's grid. */
  public static Composite row(Composite parent, int columns, int margin) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(margin, margin)
        .spacing(6, 4)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Gives a composite one column with no gaps. */
  public static void stack(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
  }

  /** Lets a control take all the room that is left. */
  public static <T extends Control> T fill(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(control);
    return control;
  }

  /** Lets a control take the width that is left. */
  public static <T extends Control> T widen(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(literal(text));
    return label;
  }

  /** A label in grey that wraps to the width that is left. */
  public static Label hint(Composite parent, String text) {
    Label label = widen(new Label(parent, SWT.WRAP));
    label.setText(literal(text));
    label.setForeground(SwtGraphics.colour(Colours.MUTED));
    return label;
  }

  /** Keeps an ampersand from marking a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static ToolItem tool(ToolBar bar, int style, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(Icons.get(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  public static MenuItem item(Menu menu, int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** A menu that is filled afresh each time it is shown. */
  public static Menu menu(Control owner, Consumer<Menu> filler) {
    Menu menu = new Menu(owner);
    menu.addListener(
        SWT.Show,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          filler.accept(menu);
        });
    owner.addDisposeListener(event -> menu.dispose());
    return menu;
  }

  /** A button that opens a menu below itself. */
  public static ToolItem menuTool(ToolBar bar, String icon, String tip, Consumer<Menu> filler) {
    Menu menu = menu(bar, filler);
    ToolItem item = tool(bar, SWT.PUSH, icon, tip, () -> {});
    item.setData(menu);
    item.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(
              bar.toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
          menu.setVisible(true);
        });
    return item;
  }

  /** A button beside a view's tab that opens a menu. */
  public static void viewMenu(
      IActionBars bars, Control owner, String icon, String tip, Consumer<Menu> filler) {
    Menu menu = menu(owner, filler);
    bars.getToolBarManager()
        .add(
            new Action(tip, Icons.descriptor(icon)) {
              @Override
              public void run() {
                menu.setVisible(true);
              }
            });
  }

  /** Shows or hides a control in a grid, and closes the gap. */
  public static void show(Control control, boolean visible) {
    GridData cell = (GridData) control.getLayoutData();
    if (cell.exclude == visible) {
      cell.exclude = !visible;
      control.setVisible(visible);
      control.requestLayout();
    }
  }

  public static String clipboardText() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    } finally {
      clipboard.dispose();
    }
  }

  public static void copyText(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
