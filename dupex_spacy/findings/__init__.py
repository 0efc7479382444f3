"""From a model and its tokens to what a reader is shown: phrases, families and variants."""
