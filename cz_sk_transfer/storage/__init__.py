"""What the build compiles for a pair, as plain data: records, sets and patterns, and the rulebook."""
