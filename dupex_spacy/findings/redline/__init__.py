"""Two documents side by side, with every edit."""
