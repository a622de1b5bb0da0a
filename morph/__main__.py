"""`python -m morph`, which works whatever else is named morph on the PATH."""

from morph.cli import main

if __name__ == "__main__":
    main()
