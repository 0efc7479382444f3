"""One module for each kind of slip. Each gives `Suspects`."""
