"""The drying chamber alone, as laboratory studies analyse it."""
