"""The terms that a document defines: where, for which of its parts, and where they are used."""

from .definitions import Definition, Form
from .glossary import Glossary, Term

__all__ = ["Definition", "Form", "Glossary", "Term"]
