"""The kinds of panel and table. Every `PanelKind` in a module here is found and offered."""
