"""Components for other libraries. Each needs its extra, and nothing else in the package imports them."""
