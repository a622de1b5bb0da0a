"""The figures that scripts.measure_* and scripts.check_* print."""
