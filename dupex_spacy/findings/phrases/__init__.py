"""Repeated wordings. Their families and refactorings are made from them, and so lie here."""
