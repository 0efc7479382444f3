"""The name under which released pickles hold a rule."""

from ..document.placeholders.user import UserRule as UserRule
