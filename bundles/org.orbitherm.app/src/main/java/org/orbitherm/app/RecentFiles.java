package org.orbitherm.app;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.orbitherm.ui.document.Preferences;
import org.orbitherm.ui.editor.Editors;
import org.orbitherm.ui.widgets.Widgets;

/** The entries of the menu of recent files. */
public final class RecentFiles extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Preferences.recentFiles().stream()
        .map(
            file ->
                new ActionContributionItem(
                    new Action(
                        Widgets.literal(file.toString())
                            + (file.toString().contains("@") ? "@" : "")) {
                      @Override
                      public void run() {
                        Editors.open(file);
                      }
                    }))
        .toArray(IContributionItem[]::new);
  }
}
