"""From a result to text, JSON, CSV, HTML and SARIF."""
