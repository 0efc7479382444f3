"""Released pickles name these modules. The code is in `document/placeholders/`."""
