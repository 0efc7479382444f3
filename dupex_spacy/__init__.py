"""Find duplicated and drifted wording in laws and contracts."""
