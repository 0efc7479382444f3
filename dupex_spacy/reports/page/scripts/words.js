// Numbers and names as a reader sees them.

const NUMBER = new Intl.NumberFormat("en");
const number = (value) => NUMBER.format(value);
const counted = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;
const copies = (value) => counted(value, "copy", "copies");
const times = (value) => ["never", "once", "twice"][value] ?? `${number(value)} times`;
const percent = (share, digits = 0) => `${(100 * share).toFixed(digits)}%`;
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const shareOf = (part) => (part.words ? part.words_in_phrases / part.words : 0);

const KINDS = {
  "logical operator": "And / or",
  modal: "Shall / may",
  "agent or name": "Actor or name",
  spelling: "Spelling or ending",
  other: "Other wording",
};
const kindName = (kind) => KINDS[kind] ?? capitalised(kind);

// For each category of variant: its name, and what to do about it.
const CATEGORIES = {
  slip: ["Likely slip", "Correct this, if it is a slip"],
  meaning: ["Change of meaning", "Check that this difference is meant"],
  style: ["Uneven style", "Choose one style"],
};
const categoryName = (category) => CATEGORIES[category][0];

const CLASSES = {
  "term chain": "a list of terms that always travel together",
  "noun chain": "a list of nouns that always travel together",
  "adjective chain": "a list of adjectives that always travel together",
  "named entity": "the name of a body, an office or an act",
  scoping: "wording that says where or when a rule applies",
  variation: "one of several similar phrases",
};
