"""One pass over a text that tries each rule only at the few places where it could begin."""

cimport cython
from libc.stdint cimport uint16_t, uint32_t
from libcpp.vector cimport vector

from ...strings cimport Text, at, is_letter, lowered, text_of

cdef enum:
    ALPHABET = 128
    MAX_RULES = 32


cdef struct Keys:
    # One bit for each rule with a key of that kind at a node of the trie.
    uint32_t whole, prefix, numbered


cdef inline int symbol(uint32_t code) noexcept:
    # Characters beyond ASCII share the places of control characters: a clash costs a vain try.
    return lowered(code) if code < 128 else 11 + lowered(code) % 21


cdef inline bint is_in_word(uint32_t code) noexcept:
    return is_letter(code) or 48 <= code <= 57 or code == 95


@cython.final
cdef class Triggers:
    """The keys of each rule, in a trie that ignores case.

    A key is a word or one other character, and may name the next character too, as "a)" does.
    "zwei*" is the beginning of a word, and "part#" a word that no lower-case word follows.
    "a+day" is two words.
    """

    cdef vector[uint16_t] children  # ALPHABET entries for each node; 0 where there is no child
    cdef vector[Keys] keys

    def __init__(self, keys_by_rule):
        cdef int node
        if len(keys_by_rule) > MAX_RULES:
            raise ValueError(f"a language has at most {MAX_RULES} rules")
        self.add_node()
        for number, keys in enumerate(keys_by_rule):
            for key in keys:
                node = self.add_key(key.rstrip("*#").replace("+", " "))
                if key.endswith("*"):
                    self.keys[node].prefix |= 1 << number
                elif key.endswith("#"):
                    self.keys[node].numbered |= 1 << number
                else:
                    self.keys[node].whole |= 1 << number

    cdef uint16_t add_node(self) except? 0:
        self.children.resize(self.children.size() + ALPHABET)
        self.keys.push_back(Keys(0, 0, 0))
        return self.keys.size() - 1

    cdef int add_key(self, str key) except -1:
        cdef int node = 0, edge, child
        for character in key:
            edge = node * ALPHABET + symbol(ord(character))
            if not self.children[edge]:
                child = self.add_node()
                self.children[edge] = child
            node = self.children[edge]
        return node

    cdef inline int child(self, int node, uint32_t code) noexcept:
        return self.children[node * ALPHABET + symbol(code)]

    cdef uint32_t rules_at(self, Text text, Py_ssize_t i, int node) noexcept:
        """The rules with a key here. A word ends at a digit, so "usd" is found in "USD100"."""
        cdef uint32_t rules
        node = self.child(node, at(text, i))
        rules = self.keys[node].prefix
        cdef bint word = is_letter(at(text, i))
        i += 1
        while word and node and is_letter(at(text, i)):
            node = self.child(node, at(text, i))
            rules |= self.keys[node].prefix
            i += 1
        if node:
            rules |= self.keys[node].whole | self.keys[self.child(node, at(text, i))].whole
            if not (at(text, i) == 32 and 97 <= at(text, i + 1) <= 122):
                rules |= self.keys[node].numbered
            if at(text, i) == 32 and self.child(node, 32):
                rules |= self.rules_at(text, i + 1, self.child(node, 32))
        return rules

    def scan(self, str string not None, list rules not None):
        """The ranges that the rules match, from left to right; at one place, the first wins."""
        cdef Text text = text_of(string)
        cdef Py_ssize_t i = 0
        cdef uint32_t triggered
        cdef list found = []
        while i < text.length:
            triggered = self.rules_at(text, i, 0)
            if triggered and (item := first_match(rules, triggered, string, i)):
                found.append(item)
                i = item[1]
            else:
                i = next_token(text, i)
        return found


cdef inline Py_ssize_t next_token(Text text, Py_ssize_t i) noexcept:
    if is_in_word(at(text, i)):
        while is_in_word(at(text, i + 1)):
            i += 1
    return i + 2 if at(text, i + 1) == 32 else i + 1


cdef tuple first_match(list rules, uint32_t triggered, str string, object start):
    for rule in rules:
        # Unless told not to, `regex` lets go of the interpreter, and must then queue for it.
        if triggered & 1 and (match := rule.match(string, start, None, False)) is not None:
            end = match.end() if rule.end is None else rule.end(match)
            return start, end, rule.label or match.lastgroup
        triggered >>= 1
        if not triggered:
            break
    return None
